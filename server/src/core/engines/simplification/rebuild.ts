import type { Budget } from '../../budget';
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { CircuitBuilder } from '../../circuit-builder';

type Junction = Gate & { readonly kind: 'and' | 'or' };

export const isJunction = (gate: Gate): gate is Junction => gate.kind === 'and' || gate.kind === 'or';

export const DUAL = { and: 'or', or: 'and' } as const;

/** A rule gives the same circuit back if it finds nothing to do. */
export type CircuitRule = (circuit: Circuit, budget: Budget) => Circuit;

export const ascending = (a: number, b: number): number => a - b;

/**
 * Copies a circuit, which folds its constants and shares its equal gates. `change` may make a gate in another way,
 * from the `copies` of the earlier ones.
 */
export function rebuild(
  { arity, gates }: Circuit,
  budget: Budget,
  change: (index: number, builder: CircuitBuilder, copies: readonly number[]) => number | undefined,
): Circuit {
  const builder = new CircuitBuilder(arity);
  const copies: number[] = [];
  const copyOf = (input: number): number => copies[input];
  gates.forEach((gate, index) => {
    budget.spend(16 + inputsOf(gate).length);
    copies.push(change(index, builder, copies) ?? sortedCopy(builder, gate, inputsOf(gate).map(copyOf)));
  });
  return builder.finish(copies[copies.length - 1]);
}

/** The builder takes junctions for equal only if their inputs are in one order. */
export function sortedCopy(builder: CircuitBuilder, gate: Gate, inputs: number[]): number {
  return builder.copy(gate, isJunction(gate) ? inputs.sort(ascending) : inputs);
}
