import type { Budget } from '../core/budget';
import type { Solver } from '../core/engines/solver';
import { and, or, variable, type Definition, type Formula } from '../core/formula';
import { monotoneAbove, monotoneBelow } from '../core/monotone-table';
import { Refusal } from '../core/refusal';
import { solverFor } from '../core/solver-for';
import type { Form, Term } from '../core/term';
import { complement, reverse, vectorOf, type TruthTable } from '../core/truth-table';
import { printVector, wrapChain, wrapList } from '../notation/layout';
import { printForm, printTerm, SIGNS, type Notation } from '../notation/terms';
import { grouped } from '../text/wording';

export type RewriteKind =
  'vector' | 'idnf' | 'icnf' | 'minT' | 'above' | 'below' | 'reversed' | 'complemented' | 'lut';

export interface Rewrite {
  readonly kind: RewriteKind;
  readonly notation: Notation;
}

const MAX_TERMS = 10_000;
const MAX_ONE_LINE_TERMS = 12;

function allPrimes(solver: Solver, form: Form, budget: Budget): Term[] {
  const primes = solver.primes(form, budget);
  if (primes.count <= MAX_TERMS) return primes.page(0n, MAX_TERMS, budget);
  throw new Refusal(
    `That form has ${grouped(primes.count)} terms, and at most ${grouped(MAX_TERMS)} are written into a file. Use “MBF: Export…”.`,
  );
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

function printLongForm(
  terms: readonly Term[],
  form: Form,
  variables: readonly string[],
  notation: Notation,
): string {
  if (terms.length <= MAX_ONE_LINE_TERMS) return printForm(terms, form, variables, notation);
  const printed = terms.map((term) => printTerm(term, form, variables, notation));
  if (form === 'implicants') return wrapChain(printed, SIGNS[notation].or);
  return wrapChain(
    printed.map((clause, at) => (terms[at].length > 1 ? `(${clause})` : clause)),
    SIGNS[notation].and,
  );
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
  const solver = solverFor(definition, budget);
  const table = (): TruthTable => solver.table(budget);
  const form = kind === 'icnf' || kind === 'below' ? 'implicates' : 'implicants';
  const primes = (): Term[] => allPrimes(solver, form, budget);
  switch (kind) {
    case 'vector':
      return printVector(table());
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
