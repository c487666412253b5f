// npm run fuzz -- [MINUTES] [FILTER]: runs the tests of this folder with fresh seeds until one fails or time is up.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '-c', 'test/vitest.config.mjs'];
/** A test that loops cannot time itself out. With threads, ending vitest ends that test too. */
const ROUND_MILLISECONDS = 10 * 60_000;

const [minutes = '5', filter = ''] = process.argv.slice(2);
if (!(Number(minutes) >= 0)) {
  console.error('Usage: npm run fuzz -- [MINUTES] [FILTER]');
  process.exit(2);
}

const runs = process.env.FUZZ_RUNS ?? '5000';
const deadline = Date.now() + Number(minutes) * 60_000;
let rounds = 0;
do {
  const seed = process.env.FUZZ_SEED ?? String(randomInt(2 ** 31));
  console.log(`Round ${++rounds}: FUZZ_SEED=${seed} FUZZ_RUNS=${runs}`);
  const { status, error } = spawnSync(
    process.execPath,
    [...VITEST, '--pool=threads', `test/fuzz/${filter}`],
    {
      cwd: ROOT,
      env: { ...process.env, FUZZ_SEED: seed, FUZZ_RUNS: runs },
      stdio: 'inherit',
      timeout: ROUND_MILLISECONDS,
      killSignal: 'SIGKILL',
    },
  );
  if (status !== 0) {
    const what = error?.code === 'ETIMEDOUT' ? 'A case hangs' : 'A case fails';
    console.error(`${what}. To see it again, run this with FUZZ_SEED=${seed} and FUZZ_RUNS=${runs}.`);
    process.exit(1);
  }
} while (Date.now() < deadline && !process.env.FUZZ_SEED);
console.log('Nothing was found.');
