import type { Budget } from '../budget';
import type { Circuit } from '../circuit';
import type { Bit, Point } from '../point';
import { Simulation } from './circuits/simulation';

/** From the point where all variables are `value`, gives up each in turn that the function can do without. */
function extreme(circuit: Circuit, value: Bit, budget: Budget): Point | undefined {
  const simulation = new Simulation(circuit, budget);
  simulation.moveTo(new Uint8Array(circuit.arity).fill(value));
  if (simulation.output !== value) return undefined;
  for (let variable = 0; variable < circuit.arity; variable++) {
    if (simulation.flip(variable) !== value) simulation.flip(variable);
  }
  return simulation.point;
}

/** The lexicographically first minimal true point of a monotone function. Constant 0 has none. */
export function lfmt(circuit: Circuit, budget: Budget): Point | undefined {
  return extreme(circuit, 1, budget);
}

/** The lexicographically last maximal false point of a monotone function. Constant 1 has none. */
export function llmf(circuit: Circuit, budget: Budget): Point | undefined {
  return extreme(circuit, 0, budget);
}
