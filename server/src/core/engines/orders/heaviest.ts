// Dynamic weight assignment (Minato, 1990): next comes the variable that gets most weight from the output, or in a
// large circuit several.
import { inputsOf, type Circuit } from '../../circuit';
import { countWires, variablesAmong } from '../circuits/shape';
import { MOST_VISITS, variableGates, type Ordering } from './ordering';

/** The output has weight 1, and each gate divides its weight among the inputs that lead to a variable not placed. */
export function flowingWeights({ gates }: Circuit, placed: Uint8Array): Float64Array {
  const open = new Int32Array(gates.length);
  gates.forEach((gate, index) => {
    if (gate.kind === 'variable') open[index] = 1 - placed[index];
    else for (const input of inputsOf(gate)) if (open[input] > 0) open[index]++;
  });
  const weights = new Float64Array(gates.length).fill(1, -1);
  for (let index = gates.length - 1; index >= 0; index--) {
    if (open[index] === 0) continue;
    for (const input of inputsOf(gates[index])) weights[input] += weights[index] / open[index];
  }
  return weights;
}

export const heaviestFirstOrder: Ordering = (circuit, budget) => {
  const wires = countWires(circuit);
  const rest = variableGates(circuit);
  const batch = Math.ceil((rest.length * (wires + 1)) / MOST_VISITS);
  const placed = new Uint8Array(circuit.gates.length);
  const order: number[] = [];
  while (rest.length > 0) {
    budget.spend(wires >> 2);
    const weights = flowingWeights(circuit, placed);
    for (const index of rest.sort((a, b) => weights[b] - weights[a] || a - b).splice(0, batch)) {
      placed[index] = 1;
      order.push(index);
    }
  }
  return variablesAmong(circuit, order);
};
