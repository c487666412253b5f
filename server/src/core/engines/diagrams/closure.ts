// The least monotone function that is true wherever a given one is: with a variable on, it is also true where it
// was with that variable off. Its primes are the minimal cut sets of a tree with negations (Rauzy, 2001).
//
// Invariant: `closed` has the new node of each old one before `node`, and so of its children.
import type { Budget } from '../../budget';
import { Portion, type Resumable } from '../race';
import { junction, OR } from './bdd';
import { arrayOf, ONE, type BddNode } from './nodes';
import { finished, Store, type Bdd, type BddStore } from './store';

export function upwardClosure({ store, root, order }: Bdd, firstBudget: Budget): Resumable<Bdd> {
  const target: BddStore = new Store(firstBudget);
  const closed = arrayOf<BddNode>(store.size).fill(ONE, ONE);
  let node = store.first;
  return (budget) => {
    target.budget = new Portion(budget, store.bytes);
    for (; node < store.size; node++) {
      budget.spend();
      const low = closed[store.low(node)];
      const high = junction(target, low, closed[store.high(node)], OR);
      closed[node] = low === high ? low : target.node(store.label(node), low, high);
    }
    return finished(target, closed[root], order);
  };
}
