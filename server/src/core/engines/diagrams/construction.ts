// Builds a diagram bottom up, one step of a plan at a time, and now and then drops the nodes that only finished
// steps needed, by marking and compacting.
//
// Invariant: `results` has the node of each earlier step that a later one still reads. A step that the budget
// stops is done again, from its memos.
import type { Budget } from '../../budget';
import { Portion, type Resumable } from '../race';
import { choice } from './bdd';
import {
  arrayOf,
  isVariableLabel,
  levelOfLabel,
  ONE,
  terminal,
  ZERO,
  type BddNode,
  type Level,
} from './nodes';
import type { Plan } from './plan';
import { finished, Store, type Diagram } from './store';

/** What the steps of a plan mean in one kind of diagram. */
export interface Algebra<Node extends number, Label extends number> {
  constant(value: boolean): Node;
  variable(store: Store<Node, Label>, level: Level): Node;
  choice(store: Store<Node, Label>, condition: Node, high: Node, low: Node): Node;
}

export const BDD_ALGEBRA: Algebra<BddNode, Level> = {
  constant: terminal,
  variable: (store, level) => store.node(level, ZERO, ONE),
  choice,
};

/** Below this many nodes, collecting garbage costs more in forgotten results than it saves. */
export const FIRST_COLLECTION = 2 ** 20;

/** For each step, the last that reads it, or 0 if the output does not depend on it. */
export function lastReaders({ steps, output }: Plan): Int32Array {
  const readers = new Int32Array(steps.size);
  readers[output] = steps.size;
  for (let step = output; step > ONE; step--) {
    const label = steps.label(step);
    if (readers[step] === 0 || isVariableLabel(label)) continue;
    readers[label] ||= step;
    readers[steps.low(step)] ||= step;
    readers[steps.high(step)] ||= step;
  }
  return readers;
}

export function construction<Node extends number, Label extends number>(
  plan: Plan,
  algebra: Algebra<Node, Label>,
  firstBudget: Budget,
): Resumable<Diagram<Node, Label>> {
  const { steps, output, order } = plan;
  const readers = lastReaders(plan);
  const store = new Store<Node, Label>(firstBudget);
  const results = arrayOf<Node>(steps.size);
  results.set([algebra.constant(false), algebra.constant(true)]);
  let step = steps.first;
  let nextCollection = Math.min(FIRST_COLLECTION, firstBudget.memoryBytes / 1024);

  function collectGarbage(): void {
    for (let done = steps.first; done < step; done++) if (readers[done] < step) results[done] = results[ZERO];
    store.keepOnly(results);
    nextCollection = Math.max(nextCollection, 2 * store.size + step);
  }

  return (budget) => {
    store.budget = new Portion(budget, steps.bytes);
    for (; step <= output; step++) {
      if (readers[step] === 0) continue;
      budget.spend();
      if (store.size > nextCollection) collectGarbage();
      const label = steps.label(step);
      results[step] = isVariableLabel(label)
        ? algebra.variable(store, levelOfLabel(label))
        : algebra.choice(store, results[label], results[steps.high(step)], results[steps.low(step)]);
    }
    return finished(store, results[output], order);
  };
}
