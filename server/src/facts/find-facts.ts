// Shares out the time among the facts of the table.
import { withinBudget, type Budget } from '../core/budget';
import type { Definition } from '../core/formula';
import { anySolverFor, PartialSolver, type AnySolver } from '../core/partial-solver';
import { applyingTo, FACT_NAMES, missingFrom, type FactName, type Summary } from './summary';
import { FACTS } from './table';

/** The share of the time left that each fact still missing gets in the second round. */
const SECOND_SHARE = 3 / 4;

/** Finds all the facts that the budget allows, and tells `onFact` what is known after each. */
export function findFacts(
  solver: AnySolver,
  termLimit: number,
  budget: Budget,
  onFact?: (summary: Summary) => void,
): Summary {
  let summary: Summary = solver instanceof PartialSolver ? { isPartial: true } : {};
  const tryFor = (name: FactName, milliseconds: number): void => {
    const value = withinBudget(() => FACTS[name].find(solver, budget.atMost(milliseconds), termLimit));
    if (value === undefined) return;
    summary = { ...summary, [name]: value };
    onFact?.(summary);
  };
  const allTime = budget.millisecondsLeft;
  for (const name of applyingTo(summary, FACT_NAMES)) tryFor(name, allTime * FACTS[name].share);
  missingFrom(summary, FACT_NAMES).forEach((name, at, missing) =>
    tryFor(name, budget.millisecondsLeft * (at < missing.length - 1 ? SECOND_SHARE : 1)),
  );
  return summary;
}

export function summarize(
  definition: Definition,
  termLimit: number,
  budget: Budget,
  onFact?: (summary: Summary) => void,
): Summary {
  const solver = withinBudget(() => anySolverFor(definition, budget));
  return solver ? findFacts(solver, termLimit, budget, onFact) : {};
}
