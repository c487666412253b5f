// Jäkel's formula (A computation of the ninth Dedekind number, 2023) gives D(n + 4) from M_n. For each interval
// I = [x, y] and each a, b in I, take the matrices over c, d in I
//   A[c, d] = |[x, a∧c∧d]|·|[b∨c∨d, y]|  and  B[c, d] = |[x, b∧c∧d]|·|[a∨c∨d, y]|.
// Then D(n + 4) = Σ trace((A·B)²). A term is the same after renaming variables, taking duals or trading a for b.
import { WordLattice } from '../generation/word-lattice';
import { dualTable } from '../truth-table';
import type { TraceKernel } from './trace-kernel';

/** The formula counts the functions of this many variables more than its lattice has. */
export const JAEKEL_SHIFT = 4;

/** One of `weight` unordered pairs that a symmetry turns into each other. Functions go by their ranks. */
interface PairClass {
  readonly low: number;
  readonly high: number;
  readonly weight: number;
}

export interface IntervalClass extends PairClass {
  /** In proportion to the time that its sum takes. */
  readonly work: number;
}

type Symmetry = Int32Array;

/** Every renaming of the variables, with and without duality. */
function symmetriesOf(lattice: WordLattice): Symmetry[] {
  const dual = lattice.words.map((word) =>
    lattice.rankOf(dualTable({ arity: lattice.n, words: Int32Array.of(word) }).words[0]),
  );
  const generators = [dual, ...lattice.swaps()];
  const group = new Map<string, Symmetry>([[dual.join(), dual]]);
  for (const symmetry of group.values()) {
    for (const generator of generators) {
      const product = symmetry.map((rank) => generator[rank]);
      group.set(product.join(), product);
    }
  }
  return [...group.values()];
}

const pairKey = (a: number, b: number): number => (Math.min(a, b) << 8) | Math.max(a, b);

/** `members` ascend, and the group keeps them among themselves. */
function* pairClasses(members: readonly number[], group: readonly Symmetry[]): Generator<PairClass> {
  const seen = new Uint8Array(1 << 16);
  for (const [at, low] of members.entries()) {
    for (const high of members.slice(at)) {
      if (seen[pairKey(low, high)]) continue;
      let weight = 0;
      for (const symmetry of group) {
        const image = pairKey(symmetry[low], symmetry[high]);
        weight += 1 - seen[image];
        seen[image] = 1;
      }
      yield { low, high, weight };
    }
  }
}

/** D(n) for n from 4 to 8, as a sum over classes of intervals that can be shared out among threads. */
export class DedekindSum {
  private readonly lattice: WordLattice;
  private readonly group: Symmetry[];

  constructor(
    readonly n: number,
    private readonly kernel: TraceKernel,
  ) {
    this.lattice = new WordLattice(n - JAEKEL_SHIFT);
    this.group = symmetriesOf(this.lattice);
  }

  /** The longest jobs come first. */
  intervals(): IntervalClass[] {
    return [...pairClasses([...this.lattice.words.keys()], this.group)]
      .filter(({ low, high }) => this.lattice.precedes(low, high))
      .map((interval) => ({ ...interval, work: interval.weight * this.membersOf(interval).length ** 5 }))
      .sort((a, b) => b.work - a.work);
  }

  /** What all intervals of a class add to D(n). */
  termOf(interval: PairClass): bigint {
    const members = this.membersOf(interval);
    const ends = pairKey(interval.low, interval.high);
    const stabilizer = this.group.filter(
      (image) => pairKey(image[interval.low], image[interval.high]) === ends,
    );
    this.fillFactors(Int32Array.from(members, (rank) => this.lattice.words[rank]));
    let sum = 0n;
    for (const { low, high, weight } of pairClasses(members, stabilizer)) {
      const [a, b] = [members.indexOf(low), members.indexOf(high)];
      sum += BigInt(a === b ? weight : 2 * weight) * this.kernel.trace(2 * a, 2 * b + 1, 2 * b, 2 * a + 1);
    }
    return BigInt(interval.weight) * sum;
  }

  private membersOf({ low, high }: PairClass): number[] {
    const { lattice } = this;
    return [...lattice.words.keys()].filter(
      (rank) => lattice.precedes(low, rank) && lattice.precedes(rank, high),
    );
  }

  /** For the member a of an interval, factor 2a is |[x, a∧c∧d]| and factor 2a + 1 is |[a∨c∨d, y]|. */
  private fillFactors(words: Int32Array): void {
    const size = words.length;
    const [countBelow, countAbove] = [new Uint8Array(1 << 16), new Uint8Array(1 << 16)];
    for (const lower of words) {
      for (const upper of words) {
        if (lower & ~upper) continue;
        countBelow[upper]++;
        countAbove[lower]++;
      }
    }
    const { factors, rowStart } = this.kernel.reset(size, 2 * size);
    for (let a = 0; a < size; a++) {
      const [below, above] = [factors[2 * a], factors[2 * a + 1]];
      for (let c = 0; c < size; c++) {
        const [meet, join] = [words[a] & words[c], words[a] | words[c]];
        for (let d = 0, cell = rowStart(c); d < size; d++, cell += 2) {
          below[cell] = countBelow[meet & words[d]];
          above[cell] = countAbove[join | words[d]];
        }
      }
    }
  }
}
