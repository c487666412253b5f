// Runs the commands whose start counts most, so that the build leaves their code caches filled.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { SAMPLES } from './warm-up-samples.mjs';

/** A cache holds what its subcommand ran here. More makes every start slower, so these are the usual runs alone. */
const RUNS = [
  'info short.mbf',
  'check short.mbf',
  // These files are long enough for a thread, which is also the library's.
  'info tree.xml --name g0',
  'check long.mbf',
  'probability tree.xml',
  'probability negations.xml',
  'primes short.mbf --name h',
  'primes --count tree.xml',
  'primes --implicates --count edges.dat',
  'primes --implicates edges.dat',
  'gen 5',
  'gen 4 --format mbf',
  'gen 4 --format csv',
];

export function warmUp(command) {
  const cwd = mkdtempSync(join(tmpdir(), 'mbf-warm-up-'));
  const env = { ...process.env, MBF_EXTEND_CODE_CACHE: '1' };
  // V8 refuses a cache that was made under other flags.
  delete env.NODE_OPTIONS;
  try {
    for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(cwd, name), text);
    for (const line of RUNS)
      execFileSync(process.execPath, [resolve(command), ...line.split(' ')], { cwd, env, encoding: 'utf8' });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
