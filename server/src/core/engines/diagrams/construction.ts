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
  type ArrayOf,
  type BddNode,
  type Level,
  type Step,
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

export class Construction<Node extends number, Label extends number> {
  private readonly readers: Int32Array;
  private readonly store: Store<Node, Label>;
  private readonly results: ArrayOf<Node>;
  private step: Step;
  private nextCollection: number;

  constructor(
    private readonly plan: Plan,
    private readonly algebra: Algebra<Node, Label>,
    firstBudget: Budget,
  ) {
    this.readers = lastReaders(plan);
    this.store = new Store(firstBudget);
    this.results = arrayOf(plan.steps.size);
    this.results.set([algebra.constant(false), algebra.constant(true)]);
    this.step = plan.steps.first;
    this.nextCollection = Math.min(FIRST_COLLECTION, firstBudget.memoryBytes / 1024);
  }

  /** The gate of the circuit that it has come to. */
  get gate(): number {
    return this.plan.gateEnds.findLastIndex((end) => end <= this.step) + 1;
  }

  /** The budget's memory is for the diagram alone. */
  run(budget: Budget): Diagram<Node, Label> {
    const { algebra, readers, results, store } = this;
    const { steps, output, order } = this.plan;
    store.budget = budget;
    for (; this.step <= output; this.step++) {
      const { step } = this;
      if (readers[step] === 0) continue;
      budget.spend();
      const label = steps.label(step);
      results[step] = isVariableLabel(label)
        ? algebra.variable(store, levelOfLabel(label))
        : algebra.choice(store, results[label], results[steps.high(step)], results[steps.low(step)]);
      if (store.size > this.nextCollection && step < output) this.collectGarbage();
    }
    return finished(store, results[output], order);
  }

  /** Only right after a step: before one, it would drop what an interrupted try has made. */
  private collectGarbage(): void {
    const { readers, results, step, store } = this;
    for (let done = this.plan.steps.first; done < step; done++)
      if (readers[done] <= step) results[done] = results[ZERO];
    store.keepOnly(results);
    this.nextCollection = Math.max(this.nextCollection, 2 * store.size + step);
  }
}

export function construction<Node extends number, Label extends number>(
  plan: Plan,
  algebra: Algebra<Node, Label>,
  firstBudget: Budget,
): Resumable<Diagram<Node, Label>> {
  const work = new Construction(plan, algebra, firstBudget);
  return (budget) => work.run(new Portion(budget, plan.steps.bytes));
}
