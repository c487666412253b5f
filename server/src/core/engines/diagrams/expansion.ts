// Makes one BDD of those of a function's modules. The variables of a module get neighbouring levels, and each node
// that tests it becomes a copy of its BDD, with that node's children in place of the terminals.
//
// Invariant: each open copy has in `images` the new node of each of its nodes before `node`. Modules may nest
// deeper than the stack, so the open copies are a list.
import type { Budget } from '../../budget';
import { Portion, type Resumable } from '../race';
import { bytesOf, type ModularBdd } from './modular';
import { arrayOf, levelAt, ONE, ZERO, type ArrayOf, type BddNode, type Level } from './nodes';
import { finished, Store, type Bdd, type BddStore } from './store';

/** A module is copied for one node at a time, so this is all that its copies need. */
interface Copy {
  readonly bdd: Bdd;
  /** For each of its levels that has a variable, the level of that in the whole. */
  readonly levels: ArrayOf<Level>;
  readonly images: ArrayOf<BddNode>;
  node: BddNode;
}

/** Sets the `levels` of all. */
function joinOrders(copies: readonly Copy[]): number[] {
  const order: number[] = [];
  const open = [{ copy: copies[copies.length - 1], at: 0 }];
  for (let last = open.at(-1); last; last = open.at(-1)) {
    const part = last.copy.bdd.order.at(last.at);
    if (part === undefined) open.pop();
    else if (part < 0) open.push({ copy: copies[~part], at: 0 });
    else last.copy.levels[last.at] = levelAt(order.push(part) - 1);
    last.at++;
  }
  return order;
}

export function expansion(modules: ModularBdd, firstBudget: Budget): Resumable<Bdd> {
  const copies = modules.map((bdd): Copy => ({
    bdd,
    levels: arrayOf(bdd.order.length),
    images: arrayOf(bdd.store.size),
    node: bdd.store.first,
  }));
  const order = joinOrders(copies);
  const target: BddStore = new Store(firstBudget);
  const open: Copy[] = [];

  function begin(copy: Copy, low: BddNode, high: BddNode): void {
    copy.images[ZERO] = low;
    copy.images[ONE] = high;
    copy.node = copy.bdd.store.first;
    open.push(copy);
  }

  begin(copies[copies.length - 1], ZERO, ONE);
  return (budget) => {
    target.budget = new Portion(budget, bytesOf(modules));
    while (true) {
      budget.spend();
      const copy = open[open.length - 1];
      const { bdd, images, node } = copy;
      if (node === bdd.store.size) {
        if (open.length === 1) return finished(target, images[bdd.root], order);
        open.pop();
        const above = open[open.length - 1];
        above.images[above.node++] = images[bdd.root];
        continue;
      }
      const level = bdd.store.label(node);
      const low = images[bdd.store.low(node)];
      const high = images[bdd.store.high(node)];
      if (bdd.order[level] < 0) begin(copies[~bdd.order[level]], low, high);
      else {
        // A module that is a constant makes the children of the nodes above it equal.
        images[node] = low === high ? low : target.node(copy.levels[level], low, high);
        copy.node++;
      }
    }
  };
}
