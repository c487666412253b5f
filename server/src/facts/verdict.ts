import { withinBudget, type Budget } from '../core/budget';
import { operandsOf, type Definition } from '../core/formula';
import { anySolverFor } from '../core/partial-solver';
import type { Bit, Point, Witness } from '../core/point';
import { partsOfBody, solverFor, solverForParts } from '../core/solver-for';
import { isKnownMonotone, noteMonotone } from './known-monotone';
import { turnedRound } from './signs';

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
  const parts = partsOfBody(body) ?? [];
  const used = parts.filter((part) => typeof part !== 'string');
  if (used.length === 0 || !used.every(isKnownMonotone)) return false;
  return solverForParts(body, parts, budget).witness(budget) === undefined;
}

/** The witness is true at `lower` and false at `upper` still, but an inhibitor falls from one to the other. */
function decideSigns(definition: Definition, budget: Budget): Verdict {
  const { variables, inhibitors } = definition;
  const verdict = decideMonotone(turnedRound(definition), budget);
  if (verdict.kind !== 'not-monotone') return verdict;
  const turnedBack = (point: Point): Point =>
    point.map((bit, at) => (inhibitors?.has(variables[at]) ? 1 - bit : bit));
  const { lower, upper } = verdict.witness;
  return verdictOfWitness({ lower: turnedBack(lower), upper: turnedBack(upper) });
}

/** With declared inhibitors, whether it is monotone once they are turned round. */
export function decideMonotone(definition: Definition, budget: Budget): Verdict {
  if (definition.inhibitors) return decideSigns(definition, budget);
  if (isKnownMonotone(definition)) return HOLDS;
  const shortly = budget.atMost(budget.millisecondsLeft * SHARE_FOR_PARTS);
  const witness = withinBudget(() => isMonotoneInItsParts(definition, shortly))
    ? null
    : withinBudget(() => anySolverFor(definition, budget).witness(budget) ?? null);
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
