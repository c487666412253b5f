import { BudgetExceeded, type Budget } from '../core/budget';
import { and, or, variable, type Definition, type Formula, type PointSet } from '../core/formula';
import { monotoneAbove, monotoneBelow } from '../core/monotone-table';
import { isPartial } from '../core/partial';
import { anySolverFor, PartialSolver, type AnySolver } from '../core/partial-solver';
import { Refusal } from '../core/refusal';
import { solverFor } from '../core/solver-for';
import type { Form, Term } from '../core/term';
import { complement, reverse, vectorOf, type TruthTable } from '../core/truth-table';
import { doubtAboutLength, shortestOrRefusal } from '../facts/shortest';
import { printVector, wrapList } from '../notation/layout';
import { printLongForm } from '../notation/long-forms';
import type { Notation } from '../notation/terms';
import { grouped } from '../text/wording';

export type RewriteKind =
  | 'vector'
  | 'idnf'
  | 'icnf'
  | 'minT'
  | 'above'
  | 'below'
  | 'reversed'
  | 'complemented'
  | 'lut'
  | 'shortestDnf'
  | 'shortestCnf';

export interface Rewrite {
  readonly kind: RewriteKind;
  readonly notation: Notation;
}

const MAX_TERMS = 10_000;
/** A search for the shortest form that has had less time than this is not worth a guess. */
const MIN_SEARCH_MILLISECONDS = 1000;
const MAX_SEARCH_MILLISECONDS = 5000;

function requireFewTerms(count: number | bigint): void {
  if (count <= MAX_TERMS) return;
  throw new Refusal(
    `That form has ${grouped(count)} terms, and at most ${grouped(MAX_TERMS)} are written into a file. Use “MBF: Export…”.`,
  );
}

function allPrimes(solver: AnySolver, form: Form, budget: Budget): Term[] {
  const primes = solver.primes(form, budget);
  requireFewTerms(primes.count);
  return primes.page(0n, MAX_TERMS, budget);
}

/** One that is not proved the shortest has a comment that says so. */
function printShortest(definition: Definition, form: Form, notation: Notation, budget: Budget): string {
  const isHurried = budget.millisecondsLeft < MIN_SEARCH_MILLISECONDS;
  const found = shortestOrRefusal(definition, { form }, budget.atMost(MAX_SEARCH_MILLISECONDS));
  const doubt = doubtAboutLength(found, form);
  if (doubt && isHurried) throw new BudgetExceeded('time');
  requireFewTerms(found.terms.length);
  return printLongForm(found.terms, form, definition.variables, notation) + (doubt ? `\n# ${doubt}` : '');
}

/** Without their negated literals, the prime implicants give the least monotone function above, and the implicates the greatest below. */
function withoutNegations(
  terms: readonly Term[],
  form: Form,
  variables: readonly string[],
  budget: Budget,
): Term[] {
  const [inner, outer] = form === 'implicants' ? [and, or] : [or, and];
  const positive = (term: Term): Formula =>
    inner(term.flatMap((literal) => (literal < 0 ? [] : variable(variables[literal]))));
  return allPrimes(solverFor({ variables, body: outer(terms.map(positive)) }, budget), form, budget);
}

function printPoints(terms: readonly Term[], arity: number): string {
  const pointOf = (term: Term): string => {
    const point = new Uint8Array(arity);
    for (const index of term) point[index] = 1;
    return point.join('') || '()';
  };
  return `minT{${wrapList(terms.map(pointOf).sort())}}`;
}

function printLut(table: TruthTable): string {
  const bits = vectorOf(table);
  if (bits.length < 4) return `lut(0b${bits})`;
  return `lut(0x${bits.replace(/.{4}/g, (nibble) => parseInt(nibble, 2).toString(16).toUpperCase())})`;
}

/** The text of a new body for a definition, over the same variables. */
export function rewriteBody(definition: Definition, { kind, notation }: Rewrite, budget: Budget): string {
  const { variables, body } = definition;
  if (kind === 'shortestDnf' || kind === 'shortestCnf')
    return printShortest(definition, kind === 'shortestDnf' ? 'implicants' : 'implicates', notation, budget);
  const solver = anySolverFor(definition, budget);
  const table = (set: PointSet = 'true'): TruthTable =>
    (solver instanceof PartialSolver ? solver.whole(set, budget) : solver).table(budget);
  const form = kind === 'icnf' || kind === 'below' ? 'implicates' : 'implicants';
  const primes = (): Term[] => allPrimes(solver, form, budget);
  switch (kind) {
    case 'vector':
      return printVector(table(), isPartial(definition) ? table('open') : undefined);
    case 'reversed':
      return printVector(reverse(table()));
    case 'complemented':
      return printVector(complement(table()));
    case 'lut':
      return printLut(table());
    case 'minT':
      return printPoints(primes(), variables.length);
    case 'idnf':
    case 'icnf':
      return printLongForm(primes(), form, variables, notation);
    case 'above':
    case 'below':
      if (body.kind === 'table')
        return printVector((kind === 'above' ? monotoneAbove : monotoneBelow)(table()));
      return printLongForm(withoutNegations(primes(), form, variables, budget), form, variables, notation);
  }
}
