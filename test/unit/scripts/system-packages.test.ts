import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { IS_WINDOWS } from '../../../scripts/setup/run.mjs';
import { installSystemPackages, missingPackages } from '../../../scripts/setup/system-packages.mjs';
import { file, scratch } from '../../support/mbf';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('anyone but root is given the exact command for what is missing', () => {
  for (const program of ['apt-get', 'git']) {
    chmodSync(join(scratch, file(IS_WINDOWS ? `${program}.exe` : program, '')), 0o755);
  }
  vi.stubEnv('PATH', scratch);
  if (process.getuid) vi.spyOn(process, 'getuid').mockReturnValue(1000);
  const missing = missingPackages({ git: 'git', nvim: 'neovim', ps: 'procps' });
  expect(() => installSystemPackages(missing)).toThrow('sudo apt-get install -y neovim procps\n');
});
