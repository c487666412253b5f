// The rows of a prime implicant chart, without listing points (Rudell and Sangiovanni-Vincentelli, 1987). A row is the
// set of primes that are true at some wanted point, and only the minimal sets matter. Each wanted cube is split until
// every prime that meets a part holds all of it. A variable that has one sign in those primes needs no split: the half
// without them has the smaller sets.
//
// Invariant: `values` is the present part, `holding` the primes that hold all of it, and `partly` all others that may
// meet it.
import type { Budget } from '../budget';
import { cubeOfPoint } from '../cubes';
import { CubeIndex } from '../engines/lists/cube-index';
import { pointAt } from '../point';
import { variableOf, type Literal, type Term } from '../term';

const BYTES_PER_ENTRY = 100;
/** Up to here a row for each point comes sooner than the splitting. */
const MAX_LISTED_VARIABLES = 10;

class ChartBuilder {
  readonly rows: number[][] = [];
  /** By variable: 1, -1, or 0 while it is free. */
  private readonly values: Int8Array;
  private readonly holding: number[] = [];
  private readonly isHolding: Uint8Array;
  /** The rows by their last prime. */
  private readonly rowsEndingIn = new Map<number, number[][]>();
  private entries = 0;

  constructor(
    private readonly primes: readonly Term[],
    arity: number,
    private readonly budget: Budget,
  ) {
    this.values = new Int8Array(arity);
    this.isHolding = new Uint8Array(primes.length);
  }

  addRow(row: number[]): void {
    this.budget.requireMemory((this.entries += row.length) * BYTES_PER_ENTRY);
    this.rows.push(row);
    const last = row[row.length - 1];
    const others = this.rowsEndingIn.get(last);
    if (others) others.push(row);
    else this.rowsEndingIn.set(last, [row]);
  }

  /** Adds the rows of the part in which `literals` are true too. */
  split(literals: readonly Literal[], partly: readonly number[]): void {
    const { values, holding, isHolding } = this;
    const before = holding.length;
    for (const literal of literals) values[variableOf(literal)] = literal < 0 ? -1 : 1;
    const left = this.sortOut(partly);
    if (!this.hasSmallerRow()) {
      if (left.length === 0) this.addRow([...holding]);
      else for (const part of this.partsFor(left)) this.split(part, left);
    }
    for (const prime of holding.splice(before)) isHolding[prime] = 0;
    for (const literal of literals) values[variableOf(literal)] = 0;
  }

  /** Moves to `holding` those that now hold, and returns those that may still. */
  private sortOut(partly: readonly number[]): number[] {
    const { primes, values } = this;
    this.budget.spend(4 * partly.length);
    const left: number[] = [];
    for (const prime of partly) {
      // Of its literals: 1 is true, 0 free and -1 false.
      let least = 1;
      for (const literal of primes[prime]) {
        least = Math.min(least, literal < 0 ? -values[~literal] : values[literal]);
        if (least < 0) break;
      }
      if (least === 0) left.push(prime);
      if (least <= 0) continue;
      this.holding.push(prime);
      this.isHolding[prime] = 1;
    }
    return left;
  }

  private hasSmallerRow(): boolean {
    return this.holding.some((prime) => {
      const rows = this.rowsEndingIn.get(prime) ?? [];
      this.budget.spend(rows.length);
      return rows.some((row) => row.every((other) => this.isHolding[other]));
    });
  }

  /** The literals of each part that the present one is split into. */
  private partsFor(partly: readonly number[]): Literal[][] {
    const counts = new Map<Literal, number>();
    for (const prime of partly)
      for (const literal of this.primes[prime])
        if (this.values[variableOf(literal)] === 0) counts.set(literal, (counts.get(literal) ?? 0) + 1);
    const literals = [...counts.keys()];
    const unate = literals.filter((literal) => !counts.has(~literal));
    if (unate.length > 0) return [unate.map((literal) => ~literal)];
    const weightOf = (literal: Literal): number =>
      2 * (counts.get(~literal) ?? 0) + (counts.get(literal) ?? 0);
    // The half that ends more primes comes first, as its rows may spare the other's.
    const first = literals.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
    return [[first], [~first]];
  }
}

function pointsIn(cubes: readonly Term[], arity: number): Term[] {
  const index = new CubeIndex(cubes);
  const all = Array.from({ length: 2 ** arity }, (_, serial) => cubeOfPoint(pointAt(serial, arity)));
  return all.filter((point) => index.meets(point));
}

/** Each row is a list of indices of `primes`. These must cover the `wanted` cubes. */
export function chartOf(
  wanted: readonly Term[],
  primes: readonly Term[],
  arity: number,
  budget: Budget,
): number[][] {
  const index = new CubeIndex(primes);
  const builder = new ChartBuilder(primes, arity, budget);
  for (const cube of arity > MAX_LISTED_VARIABLES ? wanted : pointsIn(wanted, arity)) {
    budget.spend(cube.length + (primes.length >> 7));
    if (cube.length === arity) builder.addRow(index.meeting(cube));
    else builder.split(cube, index.meeting(cube));
  }
  return builder.rows;
}
