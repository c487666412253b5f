// LFMT and LLMF in n evaluations: start where all variables have the wanted value, and give up each in turn.
//
// Invariant: the function keeps that value. A variable that could not be given up never can be later, since the
// function is monotone, so the last point is extreme.
import type { Budget } from '../budget';
import type { Circuit } from '../circuit';
import type { Bit, Point } from '../point';
import { Simulation } from './circuits/simulation';

function extreme(circuit: Circuit, value: Bit, budget: Budget): Point | undefined {
  const simulation = new Simulation(circuit, budget);
  return simulation.descend(value, simulation.point.keys()) ? simulation.point : undefined;
}

/** The lexicographically first minimal true point of a monotone function. Constant 0 has none. */
export function lfmt(circuit: Circuit, budget: Budget): Point | undefined {
  return extreme(circuit, 1, budget);
}

/** The lexicographically last maximal false point of a monotone function. Constant 1 has none. */
export function llmf(circuit: Circuit, budget: Budget): Point | undefined {
  return extreme(circuit, 0, budget);
}
