// A function of M_7 is four quarters a, b, c, d from M_5, with a ≤ b, a ≤ c and b ∨ c ≤ d. Counting the ways to
// finish each choice of the first quarters gives ranks without listing. A smaller M_n, with zeros put in front of
// each vector, is the start of M_7.
import { constantTable, usedBits, WORD_ARITY, type TruthTable } from '../truth-table';
import { WordLattice } from './word-lattice';

export const MAX_RANK_VARIABLES = 7;
const QUARTERS = 4;

/** At i: the sum of the counts before i. So it has one entry more, their total. */
function runningSums(counts: Float64Array): Float64Array {
  const sums = new Float64Array(counts.length + 1);
  for (let at = 0; at < counts.length; at++) sums[at + 1] = sums[at] + counts[at];
  return sums;
}

class QuarterCounts {
  readonly lattice = new WordLattice(WORD_ARITY);
  private readonly above = this.lattice.sumsAbove(this.lattice.markAbove(0));
  /** The last answer for each number of chosen quarters, as neighbours in the order share their first quarters. */
  private readonly recent: ({ key: string; starts: Float64Array } | undefined)[] = [];

  /** Among the functions that begin with `chosen`: for each next quarter, how many have a smaller one. */
  starts(chosen: readonly number[]): Float64Array {
    const key = chosen.join();
    let entry = this.recent[chosen.length];
    if (entry?.key !== key)
      entry = this.recent[chosen.length] = { key, starts: runningSums(this.counts(chosen)) };
    return entry.starts;
  }

  /** For each next quarter, how many functions begin with `chosen` and then that. */
  private counts(chosen: readonly number[]): Float64Array {
    if (chosen.length === 0) return this.blockSizes();
    const { lattice, above } = this;
    const [a, b, c] = chosen;
    if (chosen.length === 3) return lattice.markAbove(lattice.join(b, c));
    const counts = lattice.markAbove(a);
    const afterB = chosen.length === 1 && lattice.sumsAbove(lattice.sumsBelow(counts));
    for (let next = a; next < counts.length; next++) {
      if (counts[next]) counts[next] = afterB ? afterB[next] : above[lattice.join(b, next)];
    }
    return counts;
  }

  /** With a first, b and c range over [a, d] for each d. Renaming keeps the sum, so a class computes it once. */
  private blockSizes(): Float64Array {
    const { lattice } = this;
    const swaps = lattice.swaps();
    const sizes = new Float64Array(lattice.words.length);
    for (let a = 0; a < sizes.length; a++) {
      if (sizes[a] > 0) continue;
      const between = lattice.sumsBelow(lattice.markAbove(a));
      let size = 0;
      for (let d = a; d < between.length; d++) size += between[d] ** 2;
      const renamed = new Set([a]);
      for (const member of renamed) {
        sizes[member] = size;
        for (const swap of swaps) renamed.add(swap[member]);
      }
    }
    return sizes;
  }
}

let shared: QuarterCounts | undefined;
const quarterCounts = (): QuarterCounts => (shared ??= new QuarterCounts());

/** How far a vector shorter than a word moves to end where the word does. */
const padding = (n: number): number => Math.clz32(usedBits(n));

/** The place of a monotone function of up to 7 variables in lexicographic order, from 0. */
export function rankOf({ arity, words }: TruthTable): number {
  const counts = quarterCounts();
  const padded = new Int32Array(QUARTERS);
  padded.set(words, QUARTERS - words.length);
  const quarters = Array.from(padded, (word) => counts.lattice.rankOf(word << padding(arity)));
  // Nothing comes before a quarter of zeros, so a small n needs no sums over M_7, which are slow to find.
  const before = (quarter: number, at: number): number =>
    quarter === 0 ? 0 : counts.starts(quarters.slice(0, at))[quarter];
  return quarters.reduce((rank, quarter, at) => rank + before(quarter, at), 0);
}

/** The function of M_n with this rank, which must be below `functionCount(n)`. */
export function unrank(n: number, rank: number): TruthTable {
  const counts = quarterCounts();
  const quarters: number[] = [];
  for (let rest = rank; quarters.length < QUARTERS;) {
    const starts = counts.starts(quarters);
    const quarter = starts.findLastIndex((start) => start <= rest);
    rest -= starts[quarter];
    quarters.push(quarter);
  }
  const own = quarters.slice(-constantTable(n, 0).words.length);
  return { arity: n, words: Int32Array.from(own, (quarter) => counts.lattice.words[quarter] >>> padding(n)) };
}

/** |M_n|, for n up to 7. */
export function functionCount(n: number): number {
  return rankOf(constantTable(n, 1)) + 1;
}
