// The variables as a depth-first walk from the output meets them, so that those under one gate stay together. The
// orders differ in the input that they enter first.
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { fanOuts, variablesAmong } from '../circuits/shape';
import type { Ordering } from './ordering';
import { supportsOf } from './supports';

function strongestFirst(gate: Gate): readonly number[] {
  if (gate.kind !== 'vote') return inputsOf(gate);
  const { inputs, weights } = gate;
  return [...inputs.keys()].sort((a, b) => Number(weights[b] - weights[a])).map((at) => inputs[at]);
}

/** The gates as the walk meets them, taking the inputs of each as `compare` sorts them. */
export function depthFirst({ gates }: Circuit, compare: (a: number, b: number) => number): number[] {
  const met = new Set<number>();
  const pending = [gates.length - 1];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (met.has(index)) continue;
    met.add(index);
    const unmet = strongestFirst(gates[index]).filter((input) => !met.has(input));
    for (const input of unmet.sort(compare).reverse()) pending.push(input);
  }
  return [...met];
}

/** Into the inputs that most gates read, and of those into the largest. */
export const sharedFirstOrder: Ordering = (circuit) => {
  const readers = fanOuts(circuit);
  const leaves: number[] = [];
  for (const gate of circuit.gates)
    leaves.push(inputsOf(gate).reduce((sum, input) => sum + leaves[input], 0) || 1);
  return variablesAmong(
    circuit,
    depthFirst(circuit, (a, b) => readers[b] - readers[a] || leaves[b] - leaves[a]),
  );
};

/** Into the input that has most variables under it. */
export const widestFirstOrder: Ordering = (circuit, budget) => {
  const { under } = supportsOf(circuit, budget);
  return variablesAmong(
    circuit,
    depthFirst(circuit, (a, b) => under[b].length - under[a].length),
  );
};
