// npm run bench [SUITE...]: runs the suites in suites/, or those named. Ends with status 1 if a bound is missed.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import { Bench } from './bench.mjs';

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).map((file) => basename(file, '.mjs'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;

const unknown = chosen.find((suite) => !suites.includes(suite));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
const bench = new Bench();
for (const suite of chosen) {
  bench.startSuite(suite);
  const { default: run } = await import(new URL(`${suite}.mjs`, folder));
  await run(bench);
}
console.log(`\n${bench.misses.length === 0 ? 'No bound was missed.' : `Missed: ${bench.misses.join('; ')}`}`);
process.exitCode = bench.misses.length === 0 ? 0 : 1;
