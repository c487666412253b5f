import { lowestOne } from '../bits';
import { minTrue } from '../monotone-table';
import { POSITIONS_WITH_BIT } from '../truth-table';
import { gen } from './gen';

/** The word of a function after the variables at `bit` and `bit + 1` of a serial number trade places. */
function swapNeighbours(word: number, bit: number): number {
  const distance = 1 << bit;
  const moved = (word ^ (word >>> distance)) & POSITIONS_WITH_BIT[bit] & ~POSITIONS_WITH_BIT[bit + 1];
  return word ^ moved ^ (moved << distance);
}

/** M_n for n up to 5, where a function is one word. A function goes by its rank. */
export class WordLattice {
  readonly words: Int32Array;
  private readonly ranks = new Map<number, number>();
  /** Pairs (lower, upper) that differ in one point, those of the last point first. */
  private readonly covers: Int32Array;

  constructor(readonly n: number) {
    const coversAt = Array.from({ length: 1 << n }, (): number[] => []);
    for (const table of gen(n)) {
      const word = table.words[0];
      const rank = this.ranks.size;
      this.ranks.set(word, rank);
      for (let points = minTrue(table).words[0]; points !== 0; points &= points - 1) {
        coversAt[lowestOne(points)].push(this.rankOf(word ^ (points & -points)), rank);
      }
    }
    this.words = Int32Array.from(this.ranks.keys());
    this.covers = Int32Array.from(coversAt.reverse().flat());
  }

  rankOf(word: number): number {
    return this.ranks.get(word) ?? -1;
  }

  precedes(lower: number, upper: number): boolean {
    return (this.words[lower] & ~this.words[upper]) === 0;
  }

  join(a: number, b: number): number {
    return this.rankOf(this.words[a] | this.words[b]);
  }

  /** For each function, 1 if it is `lower` or above, else 0. */
  markAbove(lower: number): Float64Array {
    const marks = new Float64Array(this.words.length);
    for (let rank = lower; rank < marks.length; rank++) if (this.precedes(lower, rank)) marks[rank] = 1;
    return marks;
  }

  /** For each function, the sum of `values` at it and below: the zeta transform of a distributive lattice. */
  sumsBelow(values: Float64Array): Float64Array {
    const { covers } = this;
    const sums = values.slice();
    for (let at = 0; at < covers.length; at += 2) sums[covers[at + 1]] += sums[covers[at]];
    return sums;
  }

  sumsAbove(values: Float64Array): Float64Array {
    const { covers } = this;
    const sums = values.slice();
    for (let at = covers.length - 2; at >= 0; at -= 2) sums[covers[at]] += sums[covers[at + 1]];
    return sums;
  }

  /** What each swap of two neighbouring variables does to the ranks. Together they give every renaming. */
  swaps(): Int32Array[] {
    return Array.from({ length: this.n - 1 }, (_, bit) =>
      this.words.map((word) => this.rankOf(swapNeighbours(word, bit))),
    );
  }
}
