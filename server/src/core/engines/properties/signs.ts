// Which way a function goes when one variable rises. It can fall just if, at some node of that level, the low child
// does not imply the high one; and likewise rise.
import type { Budget } from '../../budget';
import { implies } from '../diagrams/bdd';
import type { Bdd } from '../diagrams/store';

/** No effect, only up, only down, or both. The index has a bit for each way. */
const SIGNS = ['0', '+', '-', '±'] as const;
const [RISES, FALLS] = [1, 2];

export type Sign = (typeof SIGNS)[number];

export function signsOf({ store, order }: Bdd, arity: number, budget: Budget): Sign[] {
  const ways = new Uint8Array(arity);
  store.budget = budget;
  for (let node = store.first; node < store.size; node++) {
    budget.spend();
    const variable = order[store.label(node)];
    if (!(ways[variable] & RISES) && !implies(store, store.high(node), store.low(node)))
      ways[variable] |= RISES;
    if (!(ways[variable] & FALLS) && !implies(store, store.low(node), store.high(node)))
      ways[variable] |= FALLS;
  }
  return Array.from(ways, (way) => SIGNS[way]);
}
