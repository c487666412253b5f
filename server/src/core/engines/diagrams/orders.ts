import { inputsOf, type Circuit } from '../../circuit';

/** The variables as a depth-first walk from the output meets them. */
export function depthFirst({ gates }: Circuit): number[] {
  const order: number[] = [];
  const seen = new Uint8Array(gates.length);
  const pending = [gates.length - 1];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (seen[index]) continue;
    seen[index] = 1;
    const gate = gates[index];
    if (gate.kind === 'variable') order.push(gate.index);
    for (const input of inputsOf(gate).toReversed()) pending.push(input);
  }
  return order;
}
