// The command, installed outside the checkout. Both installs work on a copy, as each builds dist/ again.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { IS_WINDOWS, npm, ROOT } from '../../scripts/setup/run.mjs';
import { file, scratch } from '../support/mbf';

const INSTALL_MILLISECONDS = 900_000;
const NOT_SOURCE = /^(\.git|\.vscode-test|node_modules|dist|.*\.tgz)$/;

function copyOfProject(name) {
  const copy = join(scratch, name);
  cpSync(ROOT, copy, {
    recursive: true,
    filter: (path) => path === ROOT || !NOT_SOURCE.test(basename(path)),
  });
  return copy;
}

function installGlobally(source, name) {
  const prefix = join(scratch, name);
  npm(['install', '--global', '--prefix', prefix, source], { cwd: scratch, stdio: 'pipe' });
  return IS_WINDOWS ? `"${join(prefix, 'mbf.cmd')}"` : join(prefix, 'bin', 'mbf');
}

function expectToWork(command) {
  const mbf = (...args) => execFileSync(command, args, { cwd: scratch, encoding: 'utf8', shell: IS_WINDOWS });
  // Counting takes worker threads and the WebAssembly kernel.
  expect(mbf('count', '7')).toBe('2414682040998\n');
  expect(mbf('primes', file('f.mbf', 'f(x, y, z) = 00110111'))).toMatch(/^x z$/m);
}

test('from npm pack', { timeout: INSTALL_MILLISECONDS }, () => {
  const copy = copyOfProject('packed');
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  npm(['pack'], { cwd: copy, stdio: 'pipe' });
  const tarball = readdirSync(copy).find((name) => name.endsWith('.tgz'));
  expectToWork(installGlobally(join(copy, tarball), 'from pack'));
});

test('from a git URL', { timeout: INSTALL_MILLISECONDS }, () => {
  const copy = copyOfProject('repository');
  const git = (...args) => execFileSync('git', args, { cwd: copy, stdio: 'pipe' });
  git('init');
  git('add', '--all');
  git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  expectToWork(installGlobally(`git+${pathToFileURL(copy)}`, 'from git'));
});
