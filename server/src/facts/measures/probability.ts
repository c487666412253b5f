// How likely a function is, and what that owes to each variable and each prime.
import { withinBudget, type Budget } from '../../core/budget';
import { opposite, probabilityOfLiteral, type Chances } from '../../core/chance';
import type { Primes, Solver } from '../../core/engines/solver';
import { compareTerms, type Form, type Term } from '../../core/term';
import type { Estimate, Importance } from '../../protocol';

export interface WeighedTerm {
  readonly term: Term;
  readonly probability: number;
}

/** The rest of the time is for bounds. */
const SHARE_FOR_EXACT = 3 / 4;

/** Below this, doubles lose their digits and then become 0. */
const SMALLEST = 1e-300;

/** The digits past these are noise, which would tell equal variables apart. */
export const settled = (value: number): number => Number(value.toPrecision(12));

export function exactEstimate(solver: Solver, chances: Chances, budget: Budget): Estimate {
  const probability = settled(solver.probability(chances, budget));
  // With all that can happen made certain, only an impossible function comes to 0.
  const possible = (): Chances => chances.map(({ p, q }) => ({ p: Math.sign(p), q: Math.sign(q) }));
  const isTooSmall = probability < SMALLEST && solver.probability(possible(), budget) !== 0;
  return { probability, bounds: isTooSmall ? [0, SMALLEST] : [probability, probability] };
}

export function boundedEstimate(solver: Solver, chances: Chances, budget: Budget): Estimate {
  const [lower, upper] = solver.probabilityBounds(chances, budget);
  return { probability: null, bounds: [lower < SMALLEST ? 0 : lower, Math.max(upper, SMALLEST)] };
}

export function estimateOf(solver: Solver, chances: Chances, budget: Budget): Estimate {
  const forExact = budget.atMost(budget.millisecondsLeft * SHARE_FOR_EXACT);
  return (
    withinBudget(() => exactEstimate(solver, chances, forExact)) ?? boundedEstimate(solver, chances, budget)
  );
}

/** By falling criticality, and equals in the order of the variables. */
export function importanceOf(
  solver: Solver,
  variables: readonly string[],
  chances: Chances,
  budget: Budget,
): Importance[] {
  const whole = solver.probability(chances, budget);
  const ratio = (a: number, b: number): number | null => (b === 0 ? null : settled(a / b));
  return solver
    .sensitivities(chances, budget)
    .map(({ ifTrue, ifFalse, birnbaum }, at) => {
      const { p } = chances[at];
      return {
        variable: variables[at],
        probability: settled(p),
        birnbaum: settled(birnbaum),
        criticality: ratio(p * birnbaum, whole),
        diagnosis: ratio(p * ifTrue, whole),
        raw: ratio(ifTrue, whole),
        rrw: ratio(whole, ifFalse),
      };
    })
    .sort((a, b) => (b.criticality ?? 0) - (a.criticality ?? 0));
}

/** A clause is weighed by the probability that it is false: that all of a path set works. */
export function likeliestOf(
  primes: Primes,
  form: Form,
  given: Chances,
  count: number,
  budget: Budget,
): WeighedTerm[] {
  const chances = form === 'implicants' ? given : given.map(opposite);
  const probabilityOf = (term: Term): number =>
    term.reduce((product, literal) => product * probabilityOfLiteral(literal, chances), 1);
  return primes
    .likeliest(chances, count, budget)
    .map((term) => ({ term, probability: settled(probabilityOf(term)) }))
    .sort((a, b) => b.probability - a.probability || compareTerms(a.term, b.term));
}
