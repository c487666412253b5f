// Inputs that the same *or* gates read, and nothing else, get one *or* of their own for those gates to share;
// likewise for *and*. They are found by refining a partition, one reader at a time. If they are variables, their
// gate is the simplest kind of module.
//
// Invariant: two gates are in one class if the same gates so far have read them.
import { inputsOf, type Circuit } from '../../circuit';
import { fanOuts } from '../circuits/shape';
import { ascending, isJunction, rebuild, sortedCopy, type CircuitRule } from './rebuild';

/** For each twin, all of its group. Inputs of a single gate need none. */
function findTwins(circuit: Circuit): Map<number, number[]> {
  const { gates } = circuit;
  const readers = fanOuts(circuit);
  const classOf = new Int32Array(gates.length);
  /** By class: the kind of its readers, or null if they have several; and the class that the last one split off. */
  const kinds: (string | null | undefined)[] = [undefined];
  const successors = [0];
  for (const gate of gates) {
    const firstNew = kinds.length;
    for (const input of inputsOf(gate)) {
      if (readers[input] === 1) continue;
      const old = classOf[input];
      if (successors[old] < firstNew) {
        successors[old] =
          kinds.push(isJunction(gate) && (old === 0 || kinds[old] === gate.kind) ? gate.kind : null) - 1;
        successors.push(0);
      }
      classOf[input] = successors[old];
    }
  }
  const members = new Map<number, number[]>();
  classOf.forEach((one, index) => {
    if (kinds[one] && !members.get(one)?.push(index)) members.set(one, [index]);
  });
  const groups = new Map<number, number[]>();
  for (const group of members.values())
    if (group.length > 1) for (const twin of group) groups.set(twin, group);
  return groups;
}

export const groupTwins: CircuitRule = (circuit, budget) => {
  const groups = findTwins(circuit);
  if (groups.size === 0) return circuit;
  return rebuild(circuit, budget, (index, builder, copies) => {
    const gate = circuit.gates[index];
    if (!isJunction(gate)) return undefined;
    const inputs: number[] = [];
    for (const input of gate.inputs) {
      const group = groups.get(input);
      if (!group) inputs.push(copies[input]);
      else if (group[0] === input)
        inputs.push(builder[gate.kind](group.map((twin) => copies[twin]).sort(ascending)));
    }
    return sortedCopy(builder, gate, inputs);
  });
};
