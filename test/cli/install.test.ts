// The command and the library, installed outside the checkout. Both installs work on a copy, as each builds dist/ again.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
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
  return prefix;
}

function expectToWork(prefix) {
  const command = IS_WINDOWS ? `"${join(prefix, 'mbf.cmd')}"` : join(prefix, 'bin', 'mbf');
  const mbf = (...args) => execFileSync(command, args, { cwd: scratch, encoding: 'utf8', shell: IS_WINDOWS });
  // Counting takes worker threads and the WebAssembly kernel.
  expect(mbf('count', '7')).toBe('2414682040998\n');
  expect(mbf('primes', file('f.mbf', 'f(x, y, z) = 00110111'))).toMatch(/^x z$/m);

  // Beside the global node_modules, a script finds the package by its name. This function takes a worker.
  const folder = IS_WINDOWS ? prefix : join(prefix, 'lib');
  const script = `import { read } from 'mbf';
    console.log((await read('atleast(10, x1..x20)').functions[0].describe()).implicants.count);`;
  const printed = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: folder,
    input: script,
    encoding: 'utf8',
  });
  expect(printed).toBe('184756\n');
  expect(readFileSync(join(folder, 'node_modules/mbf/dist/index.d.mts'), 'utf8')).toContain('function read(');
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
