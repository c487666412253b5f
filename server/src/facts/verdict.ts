import { withinBudget, type Budget } from '../core/budget';
import { nodesOf, operandsOf, type Definition } from '../core/formula';
import type { Bit, Point, Witness } from '../core/point';
import { solverFor, solverForParts } from '../core/solver-for';
import { isKnownMonotone, noteMonotone } from './known-monotone';

/** Whether a function is monotone, or an assertion holds. */
export type Verdict =
  | { readonly kind: 'holds' | 'undecided' }
  | { readonly kind: 'not-monotone'; readonly witness: Witness }
  /** `left` is the value of the left side there. */
  | { readonly kind: 'counterexample'; readonly point: Point; readonly left: Bit }
  /** The check broke off, through a fault of this program. */
  | { readonly kind: 'crashed'; readonly cause: string };

const SHARE_FOR_PARTS = 1 / 4;

export const HOLDS: Verdict = { kind: 'holds' };
export const UNDECIDED: Verdict = { kind: 'undecided' };

/** From what a summary says: null is no witness, and undefined no answer. */
export function verdictOfWitness(witness: Witness | null | undefined): Verdict {
  if (witness === undefined) return UNDECIDED;
  return witness ? { kind: 'not-monotone', witness } : HOLDS;
}

/**
 * Whether a body is monotone with the monotone definitions that it uses taken for variables. That is enough,
 * and costs only the body: to compile the whole for each link of a chain takes quadratic time.
 */
function isMonotoneInItsParts({ body }: Definition, budget: Budget): boolean {
  const names = new Set<string>();
  const parts = new Map<Definition, string>();
  for (const node of nodesOf(body)) {
    // A part and its dual are not one variable.
    if (node.kind === 'call' || node.kind === 'dual') return false;
    if (node.kind === 'use' && !isKnownMonotone(node.definition)) return false;
    if (node.kind === 'variable') names.add(node.name);
    // No name has a line end.
    if (node.kind === 'use' && !parts.has(node.definition)) parts.set(node.definition, `\n${parts.size}`);
  }
  if (parts.size === 0) return false;
  return solverForParts({ variables: [...names], body }, parts, budget).witness(budget) === undefined;
}

export function decideMonotone(definition: Definition, budget: Budget): Verdict {
  if (isKnownMonotone(definition)) return HOLDS;
  const shortly = budget.atMost(budget.millisecondsLeft * SHARE_FOR_PARTS);
  const witness = withinBudget(() => isMonotoneInItsParts(definition, shortly))
    ? null
    : withinBudget(() => solverFor(definition, budget).witness(budget) ?? null);
  if (witness === null) noteMonotone(definition);
  return verdictOfWitness(witness);
}

/** `failure` is true where the assertion is false, and its first operand is the left side. */
export function decideAssertion(failure: Definition, budget: Budget): Verdict {
  const verdict = withinBudget((): Verdict => {
    const point = solverFor(failure, budget).truePoint(budget);
    if (!point) return HOLDS;
    const leftSide = { variables: failure.variables, body: operandsOf(failure.body)[0] };
    return { kind: 'counterexample', point, left: solverFor(leftSide, budget).evaluate(point) };
  });
  return verdict ?? UNDECIDED;
}
