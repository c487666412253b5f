// A shortest DNF or CNF of any definition.
import { BudgetExceeded, withinBudget, type Budget } from '../budget';
import { opposite } from '../cubes';
import type { Primes } from '../engines/solver';
import type { Definition } from '../formula';
import { isPartial } from '../partial';
import { PartialSolver } from '../partial-solver';
import type { Witness } from '../point';
import { Refusal } from '../refusal';
import { solverFor } from '../solver-for';
import { compareTerms, type Form, type Term } from '../term';
import { halfListedInterval, intervalOf, monotoneInterval } from './interval';
import { MAX_TERMS, shortestDnf, type ShortestForm } from './shortest-dnf';

export interface ShortestWish {
  readonly form: Form;
  /** Whether no literal may be negated. */
  readonly monotone?: boolean;
}

/** Of the time, for finding out whether a whole function is monotone, and so needs no search. */
const SHARE_FOR_WITNESS = 1 / 4;
/** Of the time, for listing the primes of the form that is not asked for. */
const SHARE_FOR_OTHER_FORM = 1 / 2;

function listed(primes: Primes): Term[] {
  if (primes.count <= MAX_TERMS) return [...primes.terms()];
  const [count, most] = [primes.count, MAX_TERMS].map((number) => number.toLocaleString('en-US'));
  throw new Refusal(`Its shortest form has ${count} terms, and the limit is ${most}.`);
}

/** Each prime of a whole monotone function is essential. */
function allPrimes(primes: Primes): ShortestForm {
  const terms = listed(primes);
  return { terms, fewest: terms.length, isShortest: true, chart: { primes: terms, essential: terms } };
}

function inForm(found: ShortestForm | undefined, form: Form): ShortestForm {
  if (!found) throw new BudgetExceeded('time');
  if (form === 'implicants') return found;
  const { terms, chart } = found;
  return {
    ...found,
    terms: terms.map(opposite),
    chart: chart && { primes: chart.primes.map(opposite), essential: chart.essential.map(opposite) },
  };
}

function search(
  definition: Definition,
  { form, monotone }: ShortestWish,
  budget: Budget,
): ShortestForm | Witness {
  if (!isPartial(definition)) {
    const solver = solverFor(definition, budget);
    const shortly = budget.atMost(budget.millisecondsLeft * SHARE_FOR_WITNESS);
    const witness = monotone
      ? (solver.witness(budget) ?? null)
      : withinBudget(() => solver.witness(shortly) ?? null);
    if (witness === null) return allPrimes(solver.primes(form, budget));
    if (witness && monotone) return witness;
  }
  if (!monotone) return inForm(shortestDnf(intervalOf(definition, form), budget), form);
  const solver = new PartialSolver(definition);
  const witness = solver.witness(budget);
  if (witness) return witness;
  const own = listed(solver.primes(form, budget));
  const shortly = budget.atMost(budget.millisecondsLeft * SHARE_FOR_OTHER_FORM);
  const other = withinBudget(() =>
    solver.primes(form === 'implicants' ? 'implicates' : 'implicants', shortly),
  );
  const interval =
    other && other.count <= MAX_TERMS
      ? monotoneInterval(definition.variables, form, own, listed(other))
      : halfListedInterval(definition, form, own);
  return inForm(shortestDnf(interval, budget), form);
}

/**
 * Fewest terms, then fewest literals, in the order of `compareTerms`. When the budget is spent it gives the best that it
 * has, and throws if that is none. A witness shows that there is no form without negations.
 */
export function minimize(definition: Definition, wish: ShortestWish, budget: Budget): ShortestForm | Witness {
  const found = search(definition, wish, budget);
  return 'terms' in found ? { ...found, terms: found.terms.toSorted(compareTerms) } : found;
}
