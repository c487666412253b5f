// A depth-first walk that picks each next input as it goes: the one with the greatest part of its variables placed.
// So a gate that shares much with those before it is finished soon after them.
//
// Invariant: `placed` counts, for each gate, its variables that are in the order.
import { inputsOf } from '../../circuit';
import { fanOuts, variablesAmong } from '../circuits/shape';
import type { Ordering } from './ordering';
import { supportsOf } from './supports';

/** Of inputs that overlap alike, the one with more readers goes first, and then the wider. */
const [PER_READER, PER_VARIABLE] = [1e-3, 1e-6];

export const overlapOrder: Ordering = (circuit, budget) => {
  const { gates } = circuit;
  const { under, over } = supportsOf(circuit, budget);
  const readers = fanOuts(circuit);
  const placed = new Int32Array(gates.length);
  const appeal = (index: number): number =>
    placed[index] / under[index].length + PER_READER * readers[index] + PER_VARIABLE * under[index].length;
  const order: number[] = [];
  const path = [gates.length - 1];
  for (let index = path.at(-1); index !== undefined; index = path.at(-1)) {
    const inputs = inputsOf(gates[index]);
    budget.spend(inputs.length);
    const open = inputs.filter((input) => placed[input] < under[input].length);
    if (open.length > 0) {
      path.push(open.reduce((a, b) => (appeal(b) > appeal(a) ? b : a)));
      continue;
    }
    order.push(index);
    for (const above of over[index]) placed[above]++;
    path.pop();
  }
  return variablesAmong(circuit, order);
};
