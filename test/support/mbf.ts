// Runs the built `mbf` command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const MBF = fileURLToPath(new URL('../../dist/mbf.cjs', import.meta.url));

/** The working folder of each run. It is removed after the test file. */
export const scratch = mkdtempSync(join(tmpdir(), 'mbf é '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function file(name, content) {
  writeFileSync(join(scratch, name), content);
  return name;
}

export function mbf(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MBF, ...args.map(String)], {
    cwd: scratch,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m);
  return { status, stdout, stderr };
}

/** What a run that must succeed prints. */
export function output(args, options = {}) {
  const run = mbf(args, options);
  expect(run, run.stderr).toMatchObject({ status: 0 });
  return run.stdout;
}
