// Moves negations down through *and* and *or* by De Morgan's laws, so that the other rules see the gates on both
// sides of them. A gate that is wanted both ways is made once, and negated: a diagram is quicker to negate than to
// build again.
//
// Invariant: the copy of a gate is its negation if `isFlipped` says so, and the gate itself if not.
import { inputsOf } from '../../circuit';
import { DUAL, isJunction, rebuild, sortedCopy, type CircuitRule } from './rebuild';

export const pushNegations: CircuitRule = (circuit, budget) => {
  const { gates } = circuit;
  if (!gates.some((gate) => gate.kind === 'not')) return circuit;
  const isFlipped = new Uint8Array(gates.length);
  /** How many more readers want it negated than as it is. */
  const votes = new Int32Array(gates.length);
  for (let index = gates.length - 1; index >= 0; index--) {
    const gate = gates[index];
    isFlipped[index] = Number(votes[index] > 0 && (isJunction(gate) || gate.kind === 'not'));
    const wantsNegated = isFlipped[index] !== Number(gate.kind === 'not');
    for (const input of inputsOf(gate)) votes[input] += wantsNegated ? 1 : -1;
  }
  return rebuild(circuit, budget, (index, builder, copies) => {
    const gate = gates[index];
    const inputs = inputsOf(gate).map((input) =>
      isFlipped[input] === isFlipped[index] ? copies[input] : builder.not(copies[input]),
    );
    const flipped = isFlipped[index] && isJunction(gate) ? { ...gate, kind: DUAL[gate.kind] } : gate;
    return sortedCopy(builder, flipped, inputs);
  });
};
