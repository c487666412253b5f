// An order of the variables that a circuit reads, top level first. No rule suits all circuits, and finding the best
// order is NP-hard (Bollig and Wegener, 1996). Each rule in this folder tries to put variables that meet in a gate
// close together, and those that decide most on top.
//
// Invariant: an order has each variable that the circuit reads, once.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import { PackedCircuit } from '../../packed-dnf';
import { variablesAmong } from '../circuits/shape';

export type Ordering = (circuit: Circuit, budget: Budget) => number[];

/** An ordering that refines its result stops before it has visited this many wires. */
export const MOST_VISITS = 4_000_000;

export function variableGates({ gates }: Circuit): number[] {
  return [...gates.keys()].filter((index) => gates[index].kind === 'variable');
}

/** The order of the function's own variables, which whoever numbered them often chose well. */
export function declaredOrder(circuit: Circuit): number[] {
  if (circuit instanceof PackedCircuit) return [...Array(circuit.arity).keys()];
  return variablesAmong(circuit, variableGates(circuit));
}
