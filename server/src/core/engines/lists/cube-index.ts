// Which of many cubes meet a given one. Two cubes meet unless a variable is negated in just one of them, so each
// literal has a bit set of the cubes that have it, and a question strikes out 32 at a time. A second level has a bit
// for each word that is all ones, and strikes out 1,024. That pays where like cubes stand together.
//
// Invariant: the sets are only read once they are built.
import { lowestOne } from '../../bits';
import { variableOf, type Literal, type Term } from '../../term';

interface Column {
  readonly cubes: Int32Array;
  readonly fullWords: Int32Array;
}

const slotOf = (literal: Literal): number => 2 * variableOf(literal) + Number(literal < 0);

/** The bit set of 0 to `size` − 1. */
export function fullSet(size: number): Int32Array {
  const set = new Int32Array((size + 31) >> 5).fill(-1);
  return size % 32 === 0 ? set : set.fill(~(-1 << size), -1);
}

/** The order in which like cubes stand together. */
export function byLiterals(a: Term, b: Term): number {
  for (let at = 0; at < a.length && at < b.length; at++)
    if (a[at] !== b[at]) return slotOf(a[at]) - slotOf(b[at]);
  return a.length - b.length;
}

export class CubeIndex {
  /** Not to be changed. */
  readonly all: Int32Array;
  private readonly columns: (Column | undefined)[] = [];

  constructor(readonly cubes: readonly Term[]) {
    const { length } = (this.all = fullSet(cubes.length));
    cubes.forEach((cube, index) => {
      for (const literal of cube) {
        const column = (this.columns[slotOf(literal)] ??= {
          cubes: new Int32Array(length),
          fullWords: new Int32Array((length + 31) >> 5),
        });
        if ((column.cubes[index >> 5] |= 1 << index) === -1)
          column.fullWords[index >> 10] |= 1 << (index >> 5);
      }
    });
  }

  /** The bit set of the cubes that have a literal, if any does. */
  having(literal: Literal): Int32Array | undefined {
    return this.columns[slotOf(literal)]?.cubes;
  }

  /**
   * Shows `accept` each cube of the bit set `among` that meets `cube`, ascending from `first`. Returns the one that it
   * accepts, or -1.
   */
  find(cube: Term, accept: (index: number) => boolean = () => true, among = this.all, first = 0): number {
    const against: Column[] = [];
    for (const literal of cube) {
      const column = this.columns[slotOf(~literal)];
      if (column) against.push(column);
    }
    for (let block = first >> 10; block << 5 < among.length; block++) {
      let words = block === first >> 10 ? -1 << (first >> 5) : -1;
      for (let at = 0; at < against.length && words !== 0; at++) words &= ~against[at].fullWords[block];
      for (; words !== 0; words &= words - 1) {
        const word = (block << 5) | lowestOne(words);
        if (word >= among.length) break;
        let left = word === first >> 5 ? among[word] & (-1 << first) : among[word];
        for (let at = 0; at < against.length && left !== 0; at++) left &= ~against[at].cubes[word];
        for (; left !== 0; left &= left - 1) {
          const index = (word << 5) | lowestOne(left);
          if (accept(index)) return index;
        }
      }
    }
    return -1;
  }

  meets(cube: Term): boolean {
    return this.find(cube) >= 0;
  }

  meeting(cube: Term): number[] {
    const found: number[] = [];
    this.find(cube, (index) => found.push(index) < 0);
    return found;
  }

  cubesMeeting(cube: Term): Term[] {
    return this.meeting(cube).map((index) => this.cubes[index]);
  }
}

/** The first of `some` that, once widened, meets one of `others`, and that other. */
export function meetingPair(
  some: readonly Term[],
  others: readonly Term[],
  widened = (cube: Term): Term => cube,
): [Term, Term] | undefined {
  const index = new CubeIndex(others.toSorted(byLiterals));
  for (const cube of some) {
    const other = index.find(widened(cube));
    if (other >= 0) return [cube, index.cubes[other]];
  }
  return undefined;
}
