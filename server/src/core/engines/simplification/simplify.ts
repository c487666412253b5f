// Rewrites a circuit before a diagram is built of it. Fault trees repeat themselves, and each wire less can spare a
// diagram far more than its share. One rule makes work for the others, so they go round.
//
// Invariant: the function stays the same, and a circuit without negations gets none.
import type { Circuit } from '../../circuit';
import { flatten } from '../circuits/flatten';
import { countWires } from '../circuits/shape';
import type { Resumable } from '../race';
import { applyContexts } from './context';
import { factor } from './factoring';
import { pushNegations } from './negations';
import type { CircuitRule } from './rebuild';
import { groupTwins } from './twins';

const RULES: readonly CircuitRule[] = [applyContexts, factor, flatten, groupTwins];

/** A smaller gain does not repay another round, and a deep circuit would take a round for each gate. */
const LEAST_GAIN = 1 / 50;

/** It goes on at the rule that was stopped. */
export function simplification(given: Circuit): Resumable<Circuit> {
  const pending: CircuitRule[] = [pushNegations, flatten];
  let circuit = given;
  let wires = Infinity;
  return (budget) => {
    while (pending.length > 0) {
      circuit = pending[0](circuit, budget);
      pending.shift();
      if (pending.length > 0) continue;
      const before = wires;
      wires = countWires(circuit);
      if (wires < before * (1 - LEAST_GAIN)) pending.push(...RULES);
    }
    return circuit;
  };
}
