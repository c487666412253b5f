import { withinBudget, type Budget } from '../core/budget';
import type { Circuit } from '../core/circuit';
import { lfmt, llmf } from '../core/engines/extremes';
import { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import type { Point, Witness } from '../core/point';
import type { Form, Term } from '../core/term';
import { circuitOf } from './circuits';

export interface ShortestPrimes {
  readonly count: bigint;
  /** The shortest ones. */
  readonly terms: readonly Term[];
}

export interface Facts {
  /** Null if the function is monotone. */
  readonly witness: Witness | null;
  /** Null where there is none: for a constant, or a function that is not monotone. */
  readonly lfmt: Point | null;
  readonly llmf: Point | null;
  readonly implicants: ShortestPrimes;
  readonly implicates: ShortestPrimes;
  readonly essential: readonly number[];
  readonly truePoints: bigint;
  readonly selfDual: boolean;
  readonly regular: boolean;
  readonly threshold: { readonly quota: bigint; readonly weights: readonly bigint[] } | false;
}

/** What is known of a function. A fact is missing if it was not found within the budget. */
export type Summary = Partial<Facts>;

/** The share of all the time that each fact gets at first, so that a hopeless one does not starve the others. */
const FIRST_SHARE = 1 / 20;
/** The share of the time left that each fact still missing gets then. */
const SECOND_SHARE = 3 / 4;

/** In the order that they are looked for. */
const FACT_NAMES: readonly (keyof Facts)[] = [
  'witness',
  'lfmt',
  'llmf',
  'implicants',
  'implicates',
  'essential',
  'truePoints',
  'selfDual',
  'regular',
  'threshold',
];

export function isComplete(summary: Summary): boolean {
  return FACT_NAMES.every((name) => name in summary);
}

type Finders = { readonly [Name in keyof Facts]: (budget: Budget) => Facts[Name] };

function finders(circuit: Circuit, solver: Solver, termLimit: number): Finders {
  const list = (form: Form, budget: Budget): ShortestPrimes => {
    const primes = solver.primes(form, budget);
    return { count: primes.count, terms: primes.page(0n, termLimit, budget) };
  };
  return {
    witness: (budget) => solver.witness(budget) ?? null,
    lfmt: (budget) => (solver.witness(budget) ? null : (lfmt(circuit, budget) ?? null)),
    llmf: (budget) => (solver.witness(budget) ? null : (llmf(circuit, budget) ?? null)),
    implicants: (budget) => list('implicants', budget),
    implicates: (budget) => list('implicates', budget),
    essential: (budget) => solver.essential(budget),
    truePoints: (budget) => solver.truePoints(budget),
    selfDual: (budget) => solver.selfDual(budget),
    regular: (budget) => solver.regular(budget),
    threshold: (budget) => solver.threshold(budget),
  };
}

/** Finds all the facts that the budget allows, and tells `onFact` what is known after each. */
export function summarizeCircuit(
  circuit: Circuit,
  solver: Solver,
  termLimit: number,
  budget: Budget,
  onFact?: (summary: Summary) => void,
): Summary {
  const find = finders(circuit, solver, termLimit);
  let summary: Summary = {};
  const tryFor = (name: keyof Facts, milliseconds: number): void => {
    const fact = withinBudget(() => find[name](budget.atMost(milliseconds)));
    if (fact === undefined) return;
    summary = { ...summary, [name]: fact };
    onFact?.(summary);
  };
  const firstShare = budget.millisecondsLeft * FIRST_SHARE;
  for (const name of FACT_NAMES) tryFor(name, firstShare);
  FACT_NAMES.filter((name) => !(name in summary)).forEach((name, at, missing) =>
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
  const circuit = withinBudget(() => circuitOf(definition, budget));
  return circuit ? summarizeCircuit(circuit, new Solver(circuit), termLimit, budget, onFact) : {};
}
