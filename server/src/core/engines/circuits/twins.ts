// Variables that the same *or* gates read, and nothing else, act as one variable; likewise for *and*. They are
// found by hashing the lists of their readers. Such a group is the simplest kind of module of a fault tree, and
// contracting it may make twins of others.
//
// Invariant: putting each group's junction in place of its first variable gives the function back.
import type { Budget } from '../../budget';
import { inputsOf, type Circuit } from '../../circuit';
import { CircuitBuilder } from '../../circuit-builder';
import { flatten } from './flatten';
import { variablesAmong } from './shape';

/** Variables that the same gates read, all of one kind. The function depends only on their junction. */
export interface Twins {
  readonly kind: 'and' | 'or';
  readonly variables: readonly number[];
}

/** A circuit in which the first variable of each group of twins stands for the group. */
export interface Contraction {
  readonly circuit: Circuit;
  readonly groups: readonly Twins[];
}

/** A smaller gain does not repay another round, and a deep circuit would take a round for each gate. */
const LEAST_GAIN = 1 / 50;

function findTwins(circuit: Circuit): Twins[] {
  const { gates } = circuit;
  const readers = gates.map((): number[] => []);
  gates.forEach((gate, index) => inputsOf(gate).forEach((input) => readers[input].push(index)));
  const byReaders = new Map<string, number[]>();
  gates.forEach((gate, index) => {
    if (gate.kind !== 'variable') return;
    const key = readers[index].join();
    if (!byReaders.get(key)?.push(index)) byReaders.set(key, [index]);
  });
  return [...byReaders.values()].flatMap((indices) => {
    const kind = (['and', 'or'] as const).find((one) =>
      readers[indices[0]].every((reader) => gates[reader].kind === one),
    );
    return kind && indices.length > 1 ? [{ kind, variables: variablesAmong(circuit, indices) }] : [];
  });
}

/** Undefined if there are too few twins. In a fault tree, a few rounds often take away two variables in three. */
export function contractTwins(circuit: Circuit, budget: Budget): Contraction | undefined {
  const groups = findTwins(circuit);
  const builder = new CircuitBuilder(circuit.arity);
  const neutralFor = new Map(
    groups.flatMap(({ kind, variables }) =>
      variables.slice(1).map((twin) => [twin, builder.constant(kind === 'and')]),
    ),
  );
  if (neutralFor.size <= LEAST_GAIN * circuit.gates.length) return undefined;
  const copies: number[] = [];
  for (const gate of circuit.gates) {
    const inputs = inputsOf(gate).map((input) => copies[input]);
    budget.spend(16 + inputs.length);
    copies.push(
      (gate.kind === 'variable' ? neutralFor.get(gate.index) : undefined) ?? builder.copy(gate, inputs),
    );
  }
  return { circuit: flatten(builder.finish(copies[copies.length - 1])), groups };
}
