// What the gates of a circuit tell of its function, with no evaluation. A no only means that it is not so written.
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { isMonotoneTable } from '../../monotone-table';
import { PackedCircuit } from '../../packed-dnf';
import type { Form, Term } from '../../term';

export interface Vote {
  readonly quota: bigint;
  readonly weights: bigint[];
}

export function outputOf({ gates }: Circuit): Gate {
  return gates[gates.length - 1];
}

export function countWires(circuit: Circuit): number {
  if (circuit instanceof PackedCircuit) return circuit.terms.size + circuit.terms.count;
  return circuit.gates.reduce((wires, gate) => wires + inputsOf(gate).length, 0);
}

/** How many gates read each gate. */
export function fanOuts({ gates }: Circuit): Int32Array {
  const readers = new Int32Array(gates.length);
  const count = (input: number): number => readers[input]++;
  gates.forEach((gate) => inputsOf(gate).forEach(count));
  return readers;
}

/** Such a circuit is monotone by construction. */
export function hasOnlyMonotoneGates({ gates }: Circuit): boolean {
  return gates.every((gate) =>
    gate.kind === 'table' ? isMonotoneTable(gate.table) : gate.kind !== 'not' && gate.kind !== 'xor',
  );
}

/** The indices of the variables among these gates. */
export function variablesAmong({ gates }: Circuit, indices: readonly number[]): number[] {
  const variables: number[] = [];
  for (const index of indices) {
    const gate = gates[index];
    if (gate.kind === 'variable') variables.push(gate.index);
  }
  return variables;
}

const JUNCTIONS = { implicants: { outer: 'or', inner: 'and' }, implicates: { outer: 'and', inner: 'or' } };

/** A lone operand is a junction of itself. */
function operandsOf({ gates }: Circuit, index: number, kind: string): readonly number[] {
  return gates[index].kind === kind ? inputsOf(gates[index]) : [index];
}

/** Whether a circuit is a DNF, or else a CNF, without negations. A single term is both. */
export function isPlain(circuit: Circuit, form: Form): boolean {
  if (circuit instanceof PackedCircuit) return form === 'implicants';
  const { gates } = circuit;
  const { outer, inner } = JUNCTIONS[form];
  const isVariable = (index: number): boolean => gates[index].kind === 'variable';
  return operandsOf(circuit, gates.length - 1, outer).every((term) =>
    operandsOf(circuit, term, inner).every(isVariable),
  );
}

/** The terms of a circuit that is plain in this form, each with its variables in any order. */
export function plainTerms(circuit: Circuit, form: Form): Term[] {
  const { outer, inner } = JUNCTIONS[form];
  return operandsOf(circuit, circuit.gates.length - 1, outer).map((term) =>
    variablesAmong(circuit, operandsOf(circuit, term, inner)),
  );
}

/** The weights of a circuit that is one vote, conjunction or disjunction of variables. */
export function plainVote(circuit: Circuit): Vote | undefined {
  const gate = outputOf(circuit);
  if (gate.kind !== 'vote' && gate.kind !== 'and' && gate.kind !== 'or') return undefined;
  const voters = variablesAmong(circuit, gate.inputs);
  if (voters.length < gate.inputs.length) return undefined;
  const weights = new Array<bigint>(circuit.arity).fill(0n);
  voters.forEach((voter, at) => (weights[voter] = gate.kind === 'vote' ? gate.weights[at] : 1n));
  if (gate.kind === 'vote') return { quota: gate.quota, weights };
  return { quota: gate.kind === 'and' ? BigInt(voters.length) : 1n, weights };
}
