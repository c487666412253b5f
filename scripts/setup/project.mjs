import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, run } from './run.mjs';

/** Installs the npm packages, unless they were installed since the lock file last changed. */
export function installPackages() {
  const installed = join(ROOT, 'node_modules', '.package-lock.json');
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(join(ROOT, 'package-lock.json')).mtimeMs
  )
    return;
  console.log('Installing npm packages…');
  npm(['ci', '--include=dev', '--ignore-scripts']);
}

export function build() {
  installPackages();
  run(process.execPath, ['esbuild.mjs']);
}
