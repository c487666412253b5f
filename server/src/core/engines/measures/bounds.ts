// Proved bounds on a probability, where the BDD is out of reach. Each step of a plan gets a diagram of limited size
// that is nearly its function, with bounds on how far the two differ. The limit doubles from round to round, and
// the orders of the variables take turns: the narrower an order's bounds, the more time it gets.
//
// Invariant: every finished round gives true bounds, so those of all rounds hold together.
import { withinBudget, type Budget } from '../../budget';
import type { Chances } from '../../chance';
import type { Circuit } from '../../circuit';
import { choice } from '../diagrams/bdd';
import { FIRST_COLLECTION, lastReaders } from '../diagrams/construction';
import { arrayOf, isVariableLabel, levelOfLabel, ONE, ZERO, type BddNode } from '../diagrams/nodes';
import { declaredOrder, forceOrder, heaviestFirstOrder, sharedFirstOrder } from '../diagrams/orders';
import { planOf, type Plan } from '../diagrams/plan';
import { Store, type BddStore } from '../diagrams/store';
import { afterChoice, exactly, SLACK } from './approximation';
import { Rounder } from './rounding';

export type Bounds = readonly [lower: number, upper: number];

const ORDERINGS = [sharedFirstOrder, heaviestFirstOrder, forceOrder, declaredOrder];
const FIRST_LIMIT = 16;

function boundsAtLimit(plan: Plan, chances: Chances, limit: number, budget: Budget): Bounds {
  const { steps, output, order } = plan;
  const readers = lastReaders(plan);
  const store: BddStore = new Store(budget);
  const rounder = new Rounder(
    store,
    order.map((variable) => chances[variable]),
  );
  const nodes = arrayOf<BddNode>(steps.size).fill(ONE, ONE, ONE + 1);
  const known = [exactly(0), exactly(1)];
  let nextCollection = FIRST_COLLECTION;
  for (let step = steps.first; step <= output; step++) {
    if (readers[step] === 0) continue;
    budget.spend(16 + (order.length >> 6));
    const label = steps.label(step);
    if (isVariableLabel(label)) {
      const level = levelOfLabel(label);
      nodes[step] = store.node(level, ZERO, ONE);
      known[step] = exactly(chances[order[level]].p, 1n << BigInt(level));
      continue;
    }
    const inputs = [label, steps.high(step), steps.low(step)];
    const [condition, high, low] = inputs.map((input) => nodes[input]);
    const rounded = rounder.roundDown(choice(store, condition, high, low), limit);
    nodes[step] = rounded.node;
    known[step] = afterChoice(
      inputs.map((input) => known[input]),
      rounded,
    );
    for (const input of inputs)
      if (input > ONE && readers[input] === step) [nodes[input], known[input]] = [ZERO, known[ZERO]];
    if (store.size < nextCollection) continue;
    store.keepOnly(nodes);
    rounder.forget();
    nextCollection = Math.max(nextCollection, 2 * store.size + step);
  }
  const { probability, ceiling, surplus } = known[output];
  return [probability * (1 - SLACK) - surplus * (1 + SLACK), ceiling * (1 + SLACK)];
}

export function probabilityBounds(circuit: Circuit, chances: Chances, budget: Budget): Bounds {
  let [lower, upper] = [0, 1];
  const runners = ORDERINGS.map((ordering) => ({
    ordering,
    plan: undefined as Plan | undefined,
    limit: FIRST_LIMIT,
    cost: 0,
  }));
  withinBudget(() => {
    while (upper - lower > 4 * SLACK * upper) {
      const runner = runners.reduce((a, b) => (b.cost < a.cost ? b : a));
      runner.plan ??= planOf(circuit, runner.ordering(circuit, budget), budget);
      const started = performance.now();
      const [least, most] = boundsAtLimit(runner.plan, chances, runner.limit, budget);
      [lower, upper] = [Math.max(lower, least), Math.min(upper, most)];
      runner.cost = (performance.now() - started + 1) * (most - least) ** 2 * runner.limit;
      runner.limit *= 2;
    }
  });
  return [lower, upper];
}
