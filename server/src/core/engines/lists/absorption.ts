// The terms that no other absorbs. Without negations, these are just the primes. Shortest first,
// each term strikes out the longer ones that have all its variables, 32 at a time.
//
// Invariant: a term that is alive when its turn comes is prime, since all that could absorb it have had theirs.
import type { Term } from '../../term';
import type { Resumable } from '../race';
import { TermList } from './term-list';

/** For each variable, the terms that have it, as a bit set. */
function occurrences(terms: readonly Term[], arity: number, words: number): Int32Array {
  const rows = new Int32Array(arity * words);
  terms.forEach((term, index) => {
    for (const variable of term) rows[variable * words + (index >> 5)] |= 1 << index;
  });
  return rows;
}

function withoutRepeats(terms: readonly Term[]): Term[] {
  const keyOf = (term: Term): string => String.fromCharCode(...Uint16Array.from(term).sort());
  return [...new Map(terms.map((term) => [keyOf(term), term])).values()];
}

export function absorption(written: readonly Term[], arity: number): Resumable<TermList> {
  const terms = withoutRepeats(written).sort((a, b) => a.length - b.length);
  const words = (terms.length + 31) >> 5;
  const alive = new Int32Array(words).fill(-1);
  const primes = new TermList();
  let rows: Int32Array | undefined;
  let index = 0;
  let firstLonger = 0;
  return (budget) => {
    budget.requireMemory(4 * arity * words);
    rows ??= occurrences(terms, arity, words);
    for (; index < terms.length; index++) {
      const term = terms[index];
      if (!(alive[index >> 5] & (1 << index))) continue;
      while (firstLonger < terms.length && terms[firstLonger].length <= term.length) firstLonger++;
      budget.spend(term.length + (words >> 3));
      primes.add(term, term.length, budget);
      for (let word = firstLonger >> 5; word < words; word++) {
        let absorbed = alive[word];
        for (let at = 0; at < term.length && absorbed !== 0; at++) absorbed &= rows[term[at] * words + word];
        alive[word] ^= absorbed;
      }
    }
    return primes;
  };
}
