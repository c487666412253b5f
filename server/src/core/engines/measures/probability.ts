// The probability of a function, by the passes of integer-fold.ts in doubles (Rauzy, 1993).
//
// Invariant: nothing is subtracted. Each result is a sum of products, and keeps its digits however small it is.
import type { Budget } from '../../budget';
import type { Chance, Chances } from '../../chance';
import type { ModularBdd } from '../diagrams/modular';
import { ONE, ZERO, type BddNode } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';

/** For each level, the probability of the function with that variable true, and with it false. */
export interface Conditionals {
  /** With no variable held. */
  readonly probability: number;
  readonly ifTrue: Float64Array;
  readonly ifFalse: Float64Array;
}

/** What the terminals of a BDD stand for. In a module, that is the probability of the whole with it true or false. */
export interface Ends {
  readonly ifTrue: number;
  readonly ifFalse: number;
}

/** The BDD of a module, whose variables are numbered by level. */
export interface WeighedModule {
  readonly bdd: Bdd;
  readonly chances: Chances;
}

export const ITSELF: Ends = { ifTrue: 1, ifFalse: 0 };
const ITS_NEGATION: Ends = { ifTrue: 0, ifFalse: 1 };

/** A pass is so quick that the budget hears of it only as a whole. */
export function newPass({ store }: Bdd, budget: Budget): Float64Array {
  budget.requireMemory(store.bytes + 4 * store.size * Float64Array.BYTES_PER_ELEMENT);
  budget.spend(store.size >> 2);
  return new Float64Array(store.size);
}

/** For each node, the mean value of the terminal at which a point's path from it ends. */
function probabilitiesByNode(bdd: Bdd, chances: Chances, ends: Ends, budget: Budget): Float64Array {
  const { store, order } = bdd;
  const values = newPass(bdd, budget);
  values[ZERO] = ends.ifFalse;
  values[ONE] = ends.ifTrue;
  for (let node = store.first; node < store.size; node++) {
    const { p, q } = chances[order[store.label(node)]];
    values[node] = q * values[store.low(node)] + p * values[store.high(node)];
  }
  return values;
}

/** Modules share no variable, so each is an independent variable of the one above, with a chance of its own. */
export function weighModules(modules: ModularBdd, chances: Chances, budget: Budget): WeighedModule[] {
  const weighed: WeighedModule[] = [];
  const chanceOfPart = (part: number): Chance =>
    part >= 0
      ? chances[part]
      : { p: meanOf(weighed[~part], ITSELF, budget), q: meanOf(weighed[~part], ITS_NEGATION, budget) };
  for (const { store, root, order } of modules)
    weighed.push({ bdd: { store, root, order: [...order.keys()] }, chances: order.map(chanceOfPart) });
  return weighed;
}

function meanOf({ bdd, chances }: WeighedModule, ends: Ends, budget: Budget): number {
  return probabilitiesByNode(bdd, chances, ends, budget)[bdd.root];
}

export function probabilityOf(modules: ModularBdd, chances: Chances, budget: Budget): number {
  return meanOf(weighModules(modules, chances, budget)[modules.length - 1], ITSELF, budget);
}

/** For each node, the probability that a point's path leads through it. */
export function arrivalsByNode(bdd: Bdd, chances: Chances, budget: Budget): Float64Array {
  const { store, root, order } = bdd;
  const arrivals = newPass(bdd, budget);
  arrivals[root] = 1;
  for (let node = root; node > ONE; node--) {
    const { p, q } = chances[order[store.label(node)]];
    arrivals[store.low(node)] += q * arrivals[node];
    arrivals[store.high(node)] += p * arrivals[node];
  }
  return arrivals;
}

/** Amounts that are added to whole ranges of levels. A running sum would have to subtract, so it is a segment tree. */
class RangeSums {
  private readonly tree: Float64Array;

  constructor(private readonly length: number) {
    this.tree = new Float64Array(2 * length);
  }

  add(start: number, end: number, amount: number): void {
    for (let from = start + this.length, to = end + this.length; from < to; from >>= 1, to >>= 1) {
      if (from & 1) this.tree[from++] += amount;
      if (to & 1) this.tree[--to] += amount;
    }
  }

  totals(): Float64Array {
    const sums = this.tree.slice();
    for (let at = 2; at < sums.length; at++) sums[at] += sums[at >> 1];
    return sums.subarray(this.length);
  }
}

/** A path meets a level at a node, or skips it on an edge. Then it counts alike for both values of the variable. */
export function conditionalsOf({ bdd, chances }: WeighedModule, ends: Ends, budget: Budget): Conditionals {
  const { store, root, order } = bdd;
  const values = probabilitiesByNode(bdd, chances, ends, budget);
  const arrivals = arrivalsByNode(bdd, chances, budget);
  const [ifTrue, ifFalse] = [new Float64Array(order.length), new Float64Array(order.length)];
  const skipping = new RangeSums(order.length);
  const follow = (start: number, child: BddNode, flow: number): void =>
    skipping.add(start, Math.min(store.label(child), order.length), flow * values[child]);
  follow(0, root, 1);
  for (let node = store.first; node < store.size; node++) {
    const level = store.label(node);
    const { p, q } = chances[order[level]];
    ifTrue[level] += arrivals[node] * values[store.high(node)];
    ifFalse[level] += arrivals[node] * values[store.low(node)];
    follow(level + 1, store.high(node), p * arrivals[node]);
    follow(level + 1, store.low(node), q * arrivals[node]);
  }
  const skipped = skipping.totals();
  return {
    probability: values[root],
    ifTrue: ifTrue.map((sum, level) => sum + skipped[level]),
    ifFalse: ifFalse.map((sum, level) => sum + skipped[level]),
  };
}
