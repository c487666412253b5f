// node joined-pairs.mjs N: lists M_N by the generator that the paper compares Gen with, for N from 1 to 6.
// It stores M_(N−1) and tries all pairs, with a function in a word.
import { writeSync } from 'node:fs';

const n = Number(process.argv[2]);
let halves = [0, 1];
for (let size = 1; size < 2 ** (n - 1); size *= 2) {
  halves = halves.flatMap((g) => halves.filter((h) => (g & ~h) === 0).map((h) => (g << size) | h));
}

const vectors = halves.map((half) => (half >>> 0).toString(2).padStart(2 ** (n - 1), '0'));
halves.forEach((g, at) => {
  const above = vectors.filter((_, h) => (g & ~halves[h]) === 0);
  writeSync(1, `${vectors[at]}${above.join(`\n${vectors[at]}`)}\n`, null, 'latin1');
});
