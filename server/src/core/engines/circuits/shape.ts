import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { isMonotoneTable } from '../../monotone-table';
import type { Form, Term } from '../../term';

export interface Vote {
  readonly quota: bigint;
  readonly weights: bigint[];
}

export function outputOf({ gates }: Circuit): Gate {
  return gates[gates.length - 1];
}

export function countWires({ gates }: Circuit): number {
  return gates.reduce((wires, gate) => wires + inputsOf(gate).length, 0);
}

/** How many gates read each gate. */
export function fanOuts({ gates }: Circuit): Int32Array {
  const readers = new Int32Array(gates.length);
  for (const gate of gates) for (const input of inputsOf(gate)) readers[input]++;
  return readers;
}

/** Such a circuit is monotone by construction. */
export function hasOnlyMonotoneGates({ gates }: Circuit): boolean {
  return gates.every((gate) =>
    gate.kind === 'table' ? isMonotoneTable(gate.table) : gate.kind !== 'not' && gate.kind !== 'xor',
  );
}

/** The variables that these gates are, or undefined if one is no variable. */
export function variablesAt({ gates }: Circuit, indices: readonly number[]): number[] | undefined {
  const variables: number[] = [];
  for (const index of indices) {
    const gate = gates[index];
    if (gate.kind !== 'variable') return undefined;
    variables.push(gate.index);
  }
  return variables;
}

/** The terms of a circuit that is a DNF without negations, or the clauses of such a CNF, each in any order. */
export function plainTerms(circuit: Circuit, form: Form): Term[] | undefined {
  const [outer, inner] = form === 'implicants' ? ['or', 'and'] : ['and', 'or'];
  const operands = (index: number, kind: string): readonly number[] =>
    circuit.gates[index].kind === kind ? inputsOf(circuit.gates[index]) : [index];
  const terms: Term[] = [];
  for (const index of operands(circuit.gates.length - 1, outer)) {
    const term = variablesAt(circuit, operands(index, inner));
    if (!term) return undefined;
    terms.push(term);
  }
  return terms;
}

/** The weights of a circuit that is one vote, conjunction or disjunction of variables. */
export function plainVote(circuit: Circuit): Vote | undefined {
  const gate = outputOf(circuit);
  if (gate.kind !== 'vote' && gate.kind !== 'and' && gate.kind !== 'or') return undefined;
  const voters = variablesAt(circuit, gate.inputs);
  if (!voters) return undefined;
  const weights = new Array<bigint>(circuit.arity).fill(0n);
  voters.forEach((voter, at) => (weights[voter] = gate.kind === 'vote' ? gate.weights[at] : 1n));
  if (gate.kind === 'vote') return { quota: gate.quota, weights };
  return { quota: gate.kind === 'and' ? BigInt(voters.length) : 1n, weights };
}
