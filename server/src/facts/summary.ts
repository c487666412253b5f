// What is known of a function, fact by fact, and how the time is shared out in finding it.
import { withinBudget, type Budget } from '../core/budget';
import type { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { solverFor } from '../core/solver-for';
import type { Fact, Property } from './fact';
import { FACTS } from './table';

type Entries = typeof FACTS;
export type FactName = keyof Entries;
export type PropertyName = {
  [Name in FactName]: 'cell' extends keyof Entries[Name] ? Name : never;
}[FactName];
export type FactValues = { readonly [Name in FactName]: ReturnType<Entries[Name]['find']> };
export type FactJson = { [Name in FactName]: ReturnType<Entries[Name]['json']> };

/** A fact is missing if it was not found within the budget. None is ever guessed. */
export type Summary = Partial<FactValues>;

/** The table, typed so that the compiler can match any fact's entry with its value. */
export const FACT_OF: { readonly [Name in FactName]: Fact<FactValues[Name], FactJson[Name]> } = FACTS;
export const PROPERTY_OF: { readonly [Name in PropertyName]: Property<FactValues[Name], FactJson[Name]> } =
  FACTS;

export const FACT_NAMES = Object.keys(FACTS) as FactName[];
export const PROPERTY_NAMES = FACT_NAMES.filter((name): name is PropertyName => 'cell' in FACTS[name]);

/** The share of the time left that each fact still missing gets in the second round. */
const SECOND_SHARE = 3 / 4;

export function missingFrom<Name extends FactName>(summary: Summary, names: readonly Name[]): Name[] {
  return names.filter((name) => summary[name] === undefined);
}

export const isComplete = (summary: Summary): boolean => missingFrom(summary, FACT_NAMES).length === 0;

/** Finds all the facts that the budget allows, and tells `onFact` what is known after each. */
export function findFacts(
  solver: Solver,
  termLimit: number,
  budget: Budget,
  onFact?: (summary: Summary) => void,
): Summary {
  let summary: Summary = {};
  const tryFor = (name: FactName, milliseconds: number): void => {
    const value = withinBudget(() => FACTS[name].find(solver, budget.atMost(milliseconds), termLimit));
    if (value === undefined) return;
    summary = { ...summary, [name]: value };
    onFact?.(summary);
  };
  const allTime = budget.millisecondsLeft;
  for (const name of FACT_NAMES) tryFor(name, allTime * FACTS[name].share);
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
  const solver = withinBudget(() => solverFor(definition, budget));
  return solver ? findFacts(solver, termLimit, budget, onFact) : {};
}
