import type { Budget } from '../../budget';
import { Portion, type Resumable } from '../race';
import { choice } from './bdd';
import type { Plan } from './plan';
import { finished, ONE, Store, ZERO, type Diagram } from './store';

/** What the steps of a plan mean in one kind of diagram. */
export interface Algebra {
  constant(value: number): number;
  variable(store: Store, level: number): number;
  choice(store: Store, condition: number, high: number, low: number): number;
}

export const BDD_ALGEBRA: Algebra = {
  constant: (value) => value,
  variable: (store, level) => store.node(level, ZERO, ONE),
  choice,
};

/** Below this many nodes, collecting garbage costs more in forgotten results than it saves. */
const FIRST_COLLECTION = 2 ** 20;

/** For each step, the last that reads it, or 0 if the output does not depend on it. */
function lastReaders({ steps, output }: Plan): Int32Array {
  const readers = new Int32Array(steps.size);
  readers[output] = steps.size;
  for (let step = output; step > ONE; step--) {
    if (readers[step] === 0 || steps.label(step) < 0) continue;
    readers[steps.label(step)] ||= step;
    readers[steps.low(step)] ||= step;
    readers[steps.high(step)] ||= step;
  }
  return readers;
}

/** Carries out the steps of a plan, and lets go of the results that no later step reads. */
export function construction(plan: Plan, algebra: Algebra, firstBudget: Budget): Resumable<Diagram> {
  const { steps, output, order } = plan;
  const readers = lastReaders(plan);
  const store = new Store(firstBudget);
  const results = new Int32Array(steps.size);
  results.set([algebra.constant(ZERO), algebra.constant(ONE)]);
  let step = ONE + 1;
  let nextCollection = Math.min(FIRST_COLLECTION, firstBudget.memoryBytes / 1024);

  function collectGarbage(): void {
    for (let done = ONE + 1; done < step; done++) if (readers[done] < step) results[done] = ZERO;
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
      results[step] =
        label < 0
          ? algebra.variable(store, ~label)
          : algebra.choice(store, results[label], results[steps.high(step)], results[steps.low(step)]);
    }
    return finished(store, results[output], order);
  };
}
