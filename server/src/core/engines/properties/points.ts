// True points and witnesses, read off the paths of a BDD (Bryant, 1986).
//
// Invariant: on the way down f does not imply g, so one of the two branches keeps that, and no step is undone.
import type { Budget } from '../../budget';
import type { Point, Witness } from '../../point';
import { highAt, implies, lowAt } from '../diagrams/bdd';
import { BOTTOM, upper, ZERO, type BddNode } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';

/** Sets the variables of `point` along a path on which f is true and g false. There must be one. */
function separate({ store, order }: Bdd, f: BddNode, g: BddNode, point: Point): Point {
  for (let level; (level = upper(store.label(f), store.label(g))) !== BOTTOM;) {
    const goesHigh = implies(store, lowAt(store, f, level), lowAt(store, g, level));
    const branch = goesHigh ? highAt : lowAt;
    point[order[level]] = Number(goesHigh);
    [f, g] = [branch(store, f, level), branch(store, g, level)];
  }
  return point;
}

/** A point whose path leads through `target`. Parents come after their children, so one pass climbs to the root. */
function pointThrough({ store, order }: Bdd, target: BddNode, arity: number): Point {
  const point = new Uint8Array(arity);
  for (let child = target, node = store.numbered(target + 1); node < store.size; node++) {
    if (store.low(node) !== child && store.high(node) !== child) continue;
    point[order[store.label(node)]] = Number(store.high(node) === child);
    child = node;
  }
  return point;
}

export function truePointOf(bdd: Bdd, arity: number, budget: Budget): Point | undefined {
  bdd.store.budget = budget;
  return bdd.root === ZERO ? undefined : separate(bdd, bdd.root, ZERO, new Uint8Array(arity));
}

/** A function is monotone just if, at every node of its BDD, the low child implies the high one. */
export function witnessOf(bdd: Bdd, arity: number, budget: Budget): Witness | undefined {
  const { store, order } = bdd;
  store.budget = budget;
  for (let node = store.first; node < store.size; node++) {
    budget.spend();
    if (implies(store, store.low(node), store.high(node))) continue;
    const lower = separate(bdd, store.low(node), store.high(node), pointThrough(bdd, node, arity));
    return { lower, upper: lower.with(order[store.label(node)], 1) };
  }
  return undefined;
}
