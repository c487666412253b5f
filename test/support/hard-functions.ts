import fc from 'fast-check';
import { xs } from './brute-force';

/** A DNF of random terms. With some hundred variables, no engine finds its ICNF. */
export function randomDnf(arity, termCount, size) {
  const term = fc.uniqueArray(fc.noBias(fc.constantFrom(...xs(arity))), { minLength: size, maxLength: size });
  return fc
    .sample(term, { numRuns: termCount, seed: 1 })
    .map((names) => names.join(' '))
    .join(' | ');
}

/** x1 y1 ∨ … ∨ xn yn, which has 2^n prime implicates. */
export const disjointPairs = (n) =>
  xs(n)
    .map((x, at) => `${x} y${at + 1}`)
    .join(' | ');
