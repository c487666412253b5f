// Short DNFs for lists of cubes whose primes are far too many, as those of wide data are. A term gains the literal that
// best parts the wanted cubes from the barred, by FOIL's measure (Quinlan, 1990), until it meets no barred one. Terms
// are grown until all is covered. Then a few at a time are torn out and grown again, with some noise.
//
// Invariant: `terms` always is a DNF that holds each wanted cube in one term, and meets no barred cube.
import { countOnes } from '../bits';
import type { Budget } from '../budget';
import { widened } from '../cubes';
import { CubeIndex } from '../engines/lists/cube-index';
import { randomNumbers } from '../random';
import { variableOf, type Literal, type Term } from '../term';
import { isShorter } from './length';

/** A term, with the bit set of the wanted cubes that it holds. */
interface Grown {
  readonly term: Term;
  readonly holds: Int32Array;
}

const NOISE = 0.5;
const MOST_TORN_OUT = 4;
const MOST_IDLE_ROUNDS = 300;

const filledWords = (set: Int32Array): number[] => [...set.keys()].filter((word) => set[word] !== 0);

function countShared(set: Int32Array, words: readonly number[], other: Int32Array | undefined): number {
  let count = 0;
  if (other) for (const word of words) count += countOnes(set[word] & other[word]);
  return count;
}

export function primeAround(cube: Term, barred: CubeIndex, budget: Budget): Term {
  const needed = widened(cube, (fewer) => {
    budget.spend(fewer.length + 1 + barred.all.length);
    return !barred.meets(fewer);
  });
  return needed.toSorted((a, b) => variableOf(a) - variableOf(b));
}

export class TermGrowth {
  private readonly wanted: CubeIndex;
  private readonly literals: readonly Literal[];
  private readonly random = randomNumbers();
  private grown: readonly Grown[] = [];

  constructor(
    wanted: readonly Term[],
    private readonly barred: CubeIndex,
  ) {
    this.wanted = new CubeIndex(wanted);
    const literals = new Set<Literal>();
    for (const cube of wanted) for (const literal of cube) if (barred.having(~literal)) literals.add(literal);
    this.literals = [...literals];
  }

  /** A cube that no term holds yet stands for itself. */
  get terms(): Term[] {
    const left = this.leftOutBy(this.grown);
    const own = this.wanted.cubes.filter((_, index) => left[index >> 5] & (1 << index));
    return [...this.grown.map(({ term }) => term), ...own];
  }

  /** Goes on until it has long found nothing shorter. */
  improve(budget: Budget): void {
    const first = [...this.grown];
    this.grown = first;
    this.complete(first, 0, budget);
    const termsOf = (grown: readonly Grown[]): Term[] => grown.map(({ term }) => term);
    for (let idle = 0; idle < MOST_IDLE_ROUNDS + this.grown.length; idle++) {
      const tried = [...this.grown];
      for (let torn = this.random() * MOST_TORN_OUT; torn >= 0; torn--)
        tried.splice(Math.floor(this.random() * tried.length), 1);
      this.complete(tried, NOISE, budget);
      const next = this.irredundant(tried, budget);
      if (isShorter(termsOf(next), termsOf(this.grown))) idle = 0;
      if (!isShorter(termsOf(this.grown), termsOf(next))) this.grown = next;
    }
  }

  private leftOutBy(grown: readonly Grown[]): Int32Array {
    const left = this.wanted.all.slice();
    for (const { holds } of grown) for (let word = 0; word < left.length; word++) left[word] &= ~holds[word];
    return left;
  }

  private complete(grown: Grown[], noise: number, budget: Budget): void {
    for (let left = this.leftOutBy(grown); left.some(Boolean);) {
      const term = primeAround(this.grow(left, noise, budget), this.barred, budget);
      const holds = term.reduce((held, literal) => this.having(held, literal), this.wanted.all);
      grown.push({ term, holds });
      budget.requireMemory(grown.length * holds.byteLength);
      left = left.map((word, at) => word & ~holds[at]);
    }
  }

  private having(cubes: Int32Array, literal: Literal): Int32Array {
    const column = this.wanted.having(literal);
    return cubes.map((word, at) => word & (column?.[at] ?? 0));
  }

  /** Some literal always helps, since each wanted cube differs from each barred one. */
  private grow(uncovered: Int32Array, noise: number, budget: Budget): Literal[] {
    const { wanted, barred } = this;
    const term: Literal[] = [];
    for (let [held, met] = [uncovered, barred.all]; met.some(Boolean);) {
      const [heldWords, metWords] = [filledWords(held), filledWords(met)];
      const [allHeld, allMet] = [countShared(held, heldWords, held), countShared(met, metWords, met)];
      budget.spend(met.length + ((this.literals.length * (2 + heldWords.length + metWords.length)) >> 2));
      let [best, most] = [0, -Infinity];
      for (const literal of this.literals) {
        const kept = countShared(held, heldWords, wanted.having(literal));
        const ended = kept && countShared(met, metWords, barred.having(~literal));
        if (ended === 0) continue;
        const purity = kept / (kept + allMet - ended) / (allHeld / (allHeld + allMet));
        const gain = kept * Math.log(purity) * (1 + noise * this.random());
        if (gain > most) [best, most] = [literal, gain];
      }
      const against = barred.having(~best);
      term.push(best);
      held = this.having(held, best);
      met = met.map((word, at) => word & ~(against?.[at] ?? 0));
    }
    return term;
  }

  /** The oldest go first. */
  private irredundant(grown: readonly Grown[], budget: Budget): Grown[] {
    budget.spend(grown.length * this.wanted.all.length);
    const leftByLater = [this.wanted.all];
    for (const { holds } of grown.toReversed())
      leftByLater.push(leftByLater[leftByLater.length - 1].map((word, at) => word & ~holds[at]));
    let left = this.wanted.all;
    return grown.filter(({ holds }, index) => {
      const isNeeded = leftByLater[grown.length - 1 - index].some((word, at) => word & left[at]);
      if (isNeeded) left = left.map((word, at) => word & ~holds[at]);
      return isNeeded;
    });
  }
}
