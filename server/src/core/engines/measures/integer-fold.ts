// The two passes that every measure makes over a finished BDD, here in integers of any length. Values go up from
// the terminals (Bryant, 1986): a node's lies between its children's, as its variable's probability says. Then the
// probability of arriving at each node goes down. With even chances nothing is rounded, and the passes count points.
//
// Invariant: a value is over all the diagram's variables, so a skipped level needs no correction.
import type { Budget } from '../../budget';
import { ONE, type Level } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';
import { BYTES_PER_BIGINT } from '../diagrams/zdd-measures';

/** Numbers with `bits` binary places. */
export interface FixedPoint {
  readonly bits: number;
  /** An amount times the probability of the variable at a level. */
  readonly weigh: (amount: bigint, level: Level) => bigint;
}

/** A node's value is then the number of its true points. */
export const evenChances = ({ order }: Bdd): FixedPoint => ({
  bits: order.length,
  weigh: (amount) => amount >> 1n,
});

export function valuesByNode({ store }: Bdd, { bits, weigh }: FixedPoint, budget: Budget): bigint[] {
  budget.requireMemory(store.bytes + 2 * store.size * (BYTES_PER_BIGINT + bits / 8));
  const values = [0n, 1n << BigInt(bits)];
  for (let node = store.first; node < store.size; node++) {
    budget.spend(2 + (bits >> 8));
    const low = values[store.low(node)];
    values.push(low + weigh(values[store.high(node)] - low, store.label(node)));
  }
  return values;
}

/** For each level, how much likelier the function is with its variable true than false, with 2 · `bits` places. */
export function slopesByLevel(bdd: Bdd, numbers: FixedPoint, budget: Budget): bigint[] {
  const { store, root, order } = bdd;
  const values = valuesByNode(bdd, numbers, budget);
  const arrivals = values.map((_, node) => (node === root ? values[ONE] : 0n));
  const slopes = order.map(() => 0n);
  for (let node = root; node > ONE; node--) {
    budget.spend(8 + (numbers.bits >> 4));
    const level = store.label(node);
    const goingHigh = numbers.weigh(arrivals[node], level);
    arrivals[store.high(node)] += goingHigh;
    arrivals[store.low(node)] += arrivals[node] - goingHigh;
    slopes[level] += arrivals[node] * (values[store.high(node)] - values[store.low(node)]);
  }
  return slopes;
}

/** As a double, also where the two are too large for one. */
export function quotient(dividend: bigint, divisor: bigint): number {
  const shift = 64 + 4 * (divisor.toString(16).length - dividend.toString(16).length);
  return Number((dividend << BigInt(shift)) / divisor) / 2 ** 64 / 2 ** (shift - 64);
}
