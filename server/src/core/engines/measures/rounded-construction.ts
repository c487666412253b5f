// Bounds on the probability of a plan's output. Each step gets a diagram of limited size that is nearly its
// function, with bounds on how far the two differ.
//
// Invariant: `nodes` and `known` hold those of each earlier step that a later one still reads.
import type { Budget } from '../../budget';
import { choice } from '../diagrams/bdd';
import { FIRST_COLLECTION, lastReaders } from '../diagrams/construction';
import { arrayOf, isVariableLabel, levelOfLabel, ONE, ZERO, type BddNode } from '../diagrams/nodes';
import type { Plan } from '../diagrams/plan';
import { Store, type BddStore } from '../diagrams/store';
import { afterChoice, exactly, SLACK } from './approximation';
import { Rounder } from './rounding';

/** The probabilities `p` and `q` are those of an event that implies a variable, which has at most `ceiling`. */
export interface VagueChance {
  readonly p: number;
  readonly q: number;
  readonly ceiling: number;
}

export interface Round {
  readonly lower: number;
  readonly upper: number;
  readonly wasRounded: boolean;
}

export function boundsAtLimit(
  plan: Plan,
  chances: readonly VagueChance[],
  limit: number,
  budget: Budget,
): Round {
  const { steps, output, order } = plan;
  const readers = lastReaders(plan);
  const store: BddStore = new Store(budget);
  const rounder = new Rounder(
    store,
    order.map((variable) => chances[variable]),
  );
  const nodes = arrayOf<BddNode>(steps.size).fill(ONE, ONE, ONE + 1);
  const known = [exactly(0), exactly(1)];
  let wasRounded = false;
  let nextCollection = FIRST_COLLECTION;
  for (let step = steps.first; step <= output; step++) {
    if (readers[step] === 0) continue;
    budget.spend(16 + (order.length >> 6));
    const label = steps.label(step);
    if (isVariableLabel(label)) {
      const level = levelOfLabel(label);
      nodes[step] = store.node(level, ZERO, ONE);
      const { p, ceiling } = chances[order[level]];
      known[step] = { ...exactly(p, 1n << BigInt(level)), ceiling, lacking: ceiling - p };
      continue;
    }
    const inputs = [label, steps.high(step), steps.low(step)];
    const [condition, high, low] = inputs.map((input) => nodes[input]);
    const rounded = rounder.roundDown(choice(store, condition, high, low), limit);
    nodes[step] = rounded.node;
    wasRounded ||= rounded.lost > 0;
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
  return {
    lower: probability * (1 - SLACK) - surplus * (1 + SLACK),
    upper: ceiling * (1 + SLACK),
    wasRounded,
  };
}
