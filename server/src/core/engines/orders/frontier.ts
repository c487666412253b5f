// A level of a BDD must tell apart the states of the gates that have variables both above and below it. So each next
// variable is the one that does most to finish such gates, and begins fewest others. Heavy variables get a head start.
//
// Invariant: the score of a variable is its head start, plus the `worths` of the gates over it.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import { fanOuts, variablesAmong } from '../circuits/shape';
import { flowingWeights } from './heaviest';
import { variableGates, type Ordering } from './ordering';
import { supportsOf } from './supports';

/** Beside 1 for finishing a gate. Both were fitted to fault trees. */
const [COST_OF_BEGINNING, HEAD_START_PER_WEIGHT] = [0.1, 10];
const MOST_READERS_COUNTED = 3;

function byFrontier(circuit: Circuit, stakeOf: (gate: number) => number, budget: Budget): number[] {
  const { under, over } = supportsOf(circuit, budget);
  const weights = flowingWeights(circuit, new Uint8Array(under.length));
  const rest = variableGates(circuit).sort((a, b) => weights[b] - weights[a]);
  const unplaced = under.map((variables) => variables.length);
  const worths = new Float64Array(under.length);
  const scores = weights.map((weight) => HEAD_START_PER_WEIGHT * weight);

  function revalue(gate: number, worth: number): void {
    const variables = under[gate];
    const gain = worth * stakeOf(gate) - worths[gate];
    worths[gate] += gain;
    for (let at = 0; at < variables.length; at++) scores[variables[at]] += gain;
  }

  function placeOfBest(): number {
    let best = 0;
    for (let at = 1; at < rest.length; at++) if (scores[rest[at]] > scores[rest[best]]) best = at;
    return best;
  }

  unplaced.forEach((count, gate) => count > 1 && revalue(gate, -COST_OF_BEGINNING));
  const order: number[] = [];
  for (let next = 0; rest.length > 0; next = placeOfBest()) {
    const [variable] = rest.splice(next, 1);
    order.push(variable);
    budget.spend((over[variable].length * circuit.arity) >> 4);
    for (const gate of over[variable]) if (--unplaced[gate] > 0) revalue(gate, 1 / unplaced[gate]);
  }
  return variablesAmong(circuit, order);
}

export const frontierOrder: Ordering = (circuit, budget) => byFrontier(circuit, () => 1, budget);

/** A gate counts once for each of its readers. */
export const sharedFrontierOrder: Ordering = (circuit, budget) => {
  const readers = fanOuts(circuit);
  return byFrontier(circuit, (gate) => Math.min(MOST_READERS_COUNTED, readers[gate] || 1), budget);
};
