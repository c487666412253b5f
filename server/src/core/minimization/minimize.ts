// A shortest DNF or CNF of any definition. A CNF is a DNF of the false points, and a form without negations lies between
// the least and the greatest monotone function that fit.
import { BudgetExceeded, withinBudget, type Budget } from '../budget';
import { cubesOf, dnfOf, opposite } from '../cubes';
import type { Primes } from '../engines/solver';
import { not, type Definition } from '../formula';
import { isPartial, pointSetsOf } from '../partial';
import { PartialSolver } from '../partial-solver';
import type { Witness } from '../point';
import { Refusal } from '../refusal';
import { solverFor } from '../solver-for';
import { compareTerms, FORMS, type Form, type Term } from '../term';
import { MAX_TERMS, shortestDnf, type Interval, type ShortestForm } from './shortest-dnf';

export interface ShortestWish {
  readonly form: Form;
  /** Whether no literal may be negated. */
  readonly monotone?: boolean;
}

/** Of the time, for finding out whether a whole function is monotone, and so needs no search. */
const SHARE_FOR_WITNESS = 1 / 4;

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

function intervalOf(definition: Definition, form: Form): Interval {
  const { variables } = definition;
  const sets = pointSetsOf(definition.body);
  const [wanted, barred] = form === 'implicants' ? [sets.true, sets.false] : [sets.false, sets.true];
  if (!isPartial(definition)) return { variables, wanted, allowed: wanted };
  const [wantedCubes, barredCubes] = [cubesOf(wanted, variables), cubesOf(barred, variables)];
  const lists = wantedCubes && barredCubes && { wanted: wantedCubes, barred: barredCubes };
  return { variables, wanted, allowed: not(barred), lists };
}

/** From the minimal true points, and the clauses of the maximal false ones. */
export function monotoneInterval(
  variables: readonly string[],
  form: Form,
  primes: Readonly<Record<Form, readonly Term[]>>,
): Interval {
  const [ones, zeros] = [primes.implicants, primes.implicates.map(opposite)];
  const [wanted, barred] = form === 'implicants' ? [ones, zeros] : [zeros, ones];
  return {
    variables,
    wanted: dnfOf(wanted, variables),
    allowed: not(dnfOf(barred, variables)),
    lists: { wanted, barred },
    sign: form === 'implicants' ? 'positive' : 'negative',
  };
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
  const [implicants, implicates] = FORMS.map((each) => listed(solver.primes(each, budget)));
  return inForm(
    shortestDnf(monotoneInterval(definition.variables, form, { implicants, implicates }), budget),
    form,
  );
}

/**
 * Fewest terms, then fewest literals, in the order of `compareTerms`. When the budget is spent it gives the best that it
 * has, and throws if that is none. A witness shows that there is no form without negations.
 */
export function minimize(definition: Definition, wish: ShortestWish, budget: Budget): ShortestForm | Witness {
  const found = search(definition, wish, budget);
  return 'terms' in found ? { ...found, terms: found.terms.toSorted(compareTerms) } : found;
}
