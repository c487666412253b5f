// Rewrites a circuit before a diagram is built of it. Fault trees repeat themselves, and each wire less can spare a
// diagram far more than its share. One rule makes work for the others, so they go round.
//
// Invariant: the function stays the same, and a circuit without negations gets none.
import { flatten } from '../circuits/flatten';
import { countWires } from '../circuits/shape';
import { applyContexts } from './context';
import { factor } from './factoring';
import { pushNegations } from './negations';
import type { Rewrite } from './rebuild';
import { groupTwins } from './twins';

const RULES: readonly Rewrite[] = [applyContexts, factor, flatten, groupTwins];

/** A smaller gain does not repay another round, and a deep circuit would take a round for each gate. */
const LEAST_GAIN = 1 / 50;

export const simplify: Rewrite = (given, budget) => {
  let circuit = flatten(pushNegations(given, budget));
  for (let wires = countWires(circuit), before = Infinity; wires < before * (1 - LEAST_GAIN);) {
    for (const rule of RULES) circuit = rule(circuit, budget);
    [before, wires] = [wires, countWires(circuit)];
  }
  return circuit;
};
