import { withinBudget, type Budget } from '../core/budget';
import { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import type { Point, Witness } from '../core/point';
import type { BoundStatement } from '../notation/program';
import { circuitOf } from './circuits';
import { isKnownMonotone, noteMonotone } from './known-monotone';

/** Whether a function is monotone, or an assertion holds. */
export type Verdict =
  | { readonly kind: 'holds' | 'undecided' }
  | { readonly kind: 'not-monotone'; readonly witness: Witness }
  | { readonly kind: 'counterexample'; readonly point: Point };

export const HOLDS: Verdict = { kind: 'holds' };
export const UNDECIDED: Verdict = { kind: 'undecided' };

/** From what a summary says: null is no witness, and undefined no answer. */
export function verdictOfWitness(witness: Witness | null | undefined): Verdict {
  if (witness === undefined) return UNDECIDED;
  return witness ? { kind: 'not-monotone', witness } : HOLDS;
}

export function decideMonotone(definition: Definition, budget: Budget): Verdict {
  if (isKnownMonotone(definition)) return HOLDS;
  const witness = withinBudget(() => new Solver(circuitOf(definition, budget)).witness(budget) ?? null);
  if (witness === null) noteMonotone(definition);
  return verdictOfWitness(witness);
}

/** `failure` is true where the assertion is false. */
function decideAssertion(failure: Definition, budget: Budget): Verdict {
  const point = withinBudget(() => new Solver(circuitOf(failure, budget)).truePoint(budget) ?? null);
  if (point === undefined) return UNDECIDED;
  return point ? { kind: 'counterexample', point } : HOLDS;
}

export function decide({ syntax, value }: BoundStatement, budget: Budget): Verdict {
  if (!value) return UNDECIDED;
  return syntax.kind === 'assertion' ? decideAssertion(value, budget) : decideMonotone(value, budget);
}
