// Merges each *and* into an *and* that alone reads it, and likewise each *or*, so that a DNF is seen as one however
// it was bracketed.
//
// Invariant: the function stays the same. A shared gate is never merged, so the circuit gains no wires.
import { inputsOf, rewired, type Circuit, type Gate } from '../../circuit';
import { PackedCircuit } from '../../packed-dnf';
import { fanOuts } from './shape';

export function flatten(circuit: Circuit): Circuit {
  if (circuit instanceof PackedCircuit) return circuit;
  const readers = fanOuts(circuit);
  const merged = new Uint8Array(circuit.gates.length);
  circuit.gates.forEach((gate) => {
    if (gate.kind !== 'and' && gate.kind !== 'or') return;
    gate.inputs.forEach((input) => {
      if (readers[input] === 1 && circuit.gates[input].kind === gate.kind) merged[input] = 1;
    });
  });
  if (!merged.includes(1)) return circuit;

  const gates: Gate[] = [];
  const renumbered = new Int32Array(circuit.gates.length);
  circuit.gates.forEach((gate, index) => {
    if (merged[index]) return;
    const inputs: number[] = [];
    const pending = inputsOf(gate).toReversed();
    for (let input = pending.pop(); input !== undefined; input = pending.pop()) {
      if (!merged[input]) inputs.push(renumbered[input]);
      else for (const inner of inputsOf(circuit.gates[input]).toReversed()) pending.push(inner);
    }
    renumbered[index] = gates.length;
    gates.push(rewired(gate, gate.kind === 'and' || gate.kind === 'or' ? [...new Set(inputs)] : inputs));
  });
  return { arity: circuit.arity, gates };
}
