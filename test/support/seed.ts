import fc from 'fast-check';

// Every run draws the same cases. `npm run fuzz` sets both variables to look further.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1902),
  numRuns: Number(process.env.FUZZ_RUNS ?? 100),
});
