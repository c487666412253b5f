// Set-up runs before any package is installed, so this folder imports Node's own modules alone.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const IS_WINDOWS = process.platform === 'win32';

/** A failure whose message says all that a person needs. */
export class SetupError extends Error {}

/** Runs a program to its end, without a shell, and throws if it fails. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', encoding: 'utf8', ...options });
  if (result.status === 0) return result.stdout;
  const cause = result.error?.message ?? result.signal ?? `status ${result.status}`;
  throw new SetupError(`${[program, ...args].join(' ')} failed (${cause}).\n${result.stderr ?? ''}`.trim());
}

/** On Windows `npm` is a batch file, so its script is run instead wherever npm has named it. */
export function npm(args, { node = process.execPath, ...options } = {}) {
  const script = process.env.npm_execpath;
  const quiet = [...args, '--no-audit', '--no-fund', '--loglevel=error'];
  return script?.endsWith('npm-cli.js')
    ? run(node, [script, ...quiet], options)
    : run('npm', quiet, { shell: IS_WINDOWS, ...options });
}

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(program) {
  const suffixes = IS_WINDOWS ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => suffixes.map((suffix) => join(folder, program + suffix)))
    .find(isExecutable);
}

/** Runs a script's body, and shows a `SetupError` without its stack. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = 1;
  }
}
