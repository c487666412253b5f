// Which variables each gate depends on. It takes the product of gates and variables, and so suits only circuits
// for which `hasFewSupports` holds.
import type { Budget } from '../../budget';
import { inputsOf, type Circuit } from '../../circuit';

/** Variables are named by the indices of their gates. */
export interface Supports {
  /** By gate, its variables. */
  readonly under: readonly (readonly number[])[];
  /** By variable, the gates that have it under them, and itself. */
  readonly over: readonly (readonly number[])[];
}

const MOST_GATES_TIMES_VARIABLES = 2 ** 21;

export function hasFewSupports({ gates, arity }: Circuit): boolean {
  return gates.length * arity <= MOST_GATES_TIMES_VARIABLES;
}

export function supportsOf({ gates }: Circuit, budget: Budget): Supports {
  const under: number[][] = [];
  const over = gates.map((): number[] => []);
  const lastSeenBy = new Int32Array(gates.length).fill(-1);
  gates.forEach((gate, index) => {
    const own = gate.kind === 'variable' ? [index] : [];
    for (const input of inputsOf(gate)) {
      const below = under[input];
      budget.spend(1 + (below.length >> 3));
      for (let at = 0; at < below.length; at++) {
        if (lastSeenBy[below[at]] !== index) own.push(below[at]);
        lastSeenBy[below[at]] = index;
      }
    }
    for (let at = 0; at < own.length; at++) over[own[at]].push(index);
    under.push(own);
  });
  return { under, over };
}
