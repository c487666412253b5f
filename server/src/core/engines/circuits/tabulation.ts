// The truth table of a circuit, by bit-parallel simulation: each gate's value is a word, with a bit for each of
// 32 points. The last five variables vary within a word, and the others spell its index.
//
// Invariant: the words before `index` are final, so the work resumes there.
import type { Circuit, Gate } from '../../circuit';
import {
  constantTable,
  POSITIONS_WITH_BIT,
  usedBits,
  valueAt,
  WORD_ARITY,
  type TruthTable,
} from '../../truth-table';
import type { Resumable } from '../race';
import { outputOf, variablesAmong } from './shape';

/** The word at `index` of a gate's truth table, from those of the gates before it. */
type WordOfGate = (values: Int32Array, index: number) => number;

function isWholeTable(circuit: Circuit, gate: Gate): gate is Gate & { kind: 'table' } {
  if (gate.kind !== 'table' || gate.inputs.length !== circuit.arity) return false;
  const variables = variablesAmong(circuit, gate.inputs);
  return gate.inputs.every((_, at) => variables[at] === at);
}

/** The table of a circuit that is nothing but a truth vector. */
export function plainTable(circuit: Circuit): TruthTable | undefined {
  const gate = outputOf(circuit);
  return isWholeTable(circuit, gate) ? gate.table : undefined;
}

/** Adds up the weights at 32 points at once, a word for each binary digit, from 2^digits − quota: it carries out. */
function voteWord({ quota, weights, inputs }: Gate & { kind: 'vote' }): WordOfGate {
  const digits = quota.toString(2).length;
  const digitsOf = (value: bigint): Int32Array =>
    Int32Array.from({ length: digits }, (_, digit) => -Number((value >> BigInt(digit)) & 1n));
  const start = digitsOf(-quota);
  const addends = weights.map((weight) => digitsOf(weight < quota ? weight : quota));
  const sum = new Int32Array(digits);
  return (values) => {
    let reached = 0;
    sum.set(start);
    addends.forEach((addend, at) => {
      let carry = 0;
      for (let digit = 0; digit < digits; digit++) {
        const added = addend[digit] & values[inputs[at]];
        const half = sum[digit] ^ added;
        sum[digit] = half ^ carry;
        carry = (half & carry) | (~half & added);
      }
      reached |= carry;
    });
    return reached;
  };
}

function lookUpWord({ table, inputs }: Gate & { kind: 'table' }, values: Int32Array): number {
  let word = 0;
  for (let position = 0; position < 32; position++) {
    let serial = 0;
    for (const input of inputs) serial = (serial << 1) | ((values[input] >>> position) & 1);
    word |= valueAt(table, serial) << position;
  }
  return word;
}

function wordOfGate(circuit: Circuit, gate: Gate): WordOfGate {
  switch (gate.kind) {
    case 'constant':
      return () => -gate.value;
    case 'variable': {
      const bit = circuit.arity - 1 - gate.index;
      return bit < WORD_ARITY ? () => POSITIONS_WITH_BIT[bit] : (_, at) => -((at >> (bit - WORD_ARITY)) & 1);
    }
    case 'not':
      return (values) => ~values[gate.inputs[0]];
    case 'and':
      return (values) => gate.inputs.reduce((word, input) => word & values[input], -1);
    case 'or':
      return (values) => gate.inputs.reduce((word, input) => word | values[input], 0);
    case 'xor':
      return (values) => gate.inputs.reduce((word, input) => word ^ values[input], 0);
    case 'vote':
      return voteWord(gate);
    case 'table':
      return isWholeTable(circuit, gate)
        ? (_, index) => gate.table.words[index]
        : (values) => lookUpWord(gate, values);
  }
}

/** Roughly the machine operations that one word of the circuit's table takes. */
function costOfWord(circuit: Circuit): number {
  return circuit.gates.reduce((cost, gate) => {
    if (!('inputs' in gate) || isWholeTable(circuit, gate)) return cost + 1;
    if (gate.kind === 'vote') return cost + gate.inputs.length * gate.quota.toString(2).length;
    return cost + gate.inputs.length * (gate.kind === 'table' ? 32 : 1);
  }, 0);
}

export function costOfTabulation(circuit: Circuit): number {
  return costOfWord(circuit) * 2 ** Math.max(0, circuit.arity - WORD_ARITY);
}

export function tabulation(circuit: Circuit): Resumable<TruthTable> {
  const table = constantTable(circuit.arity, 0);
  const used = usedBits(circuit.arity);
  const gates = circuit.gates.map((gate) => wordOfGate(circuit, gate));
  const values = new Int32Array(gates.length);
  const steps = 1 + (costOfWord(circuit) >> 3);
  let index = 0;
  return (budget) => {
    for (; index < table.words.length; index++) {
      budget.spend(steps);
      for (let gate = 0; gate < gates.length; gate++) values[gate] = gates[gate](values, index);
      table.words[index] = values[gates.length - 1] & used;
    }
    return table;
  };
}
