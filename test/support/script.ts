// Runs a module that imports the built package by its name.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../scripts/setup/run.mjs';
import { file, scratch } from './mbf';

/** Guards against a script that does not end by itself. */
const HANG_MILLISECONDS = 50_000;

mkdirSync(join(scratch, 'node_modules'));
symlinkSync(ROOT, join(scratch, 'node_modules', 'mbf'), 'junction');

export function outputOfScript(source) {
  const options = {
    cwd: scratch,
    encoding: 'utf8',
    timeout: HANG_MILLISECONDS,
    env: { ...process.env, FORCE_COLOR: '0' },
  };
  const run = spawnSync(process.execPath, [file('script.mjs', source)], options);
  expect(run, run.stderr).toMatchObject({ status: 0, stderr: '' });
  return run.stdout;
}
