import type { Budget } from '../core/budget';
import type { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import type { Stochastics } from '../core/quantity';
import type { Form, Term } from '../core/term';

/** The function to write. */
export interface FunctionToWrite {
  readonly name: string;
  readonly variables: readonly string[];
  readonly definition: Definition;
  /** Of its true points. */
  readonly solver: Solver;
  readonly stochastics: Stochastics;
  /** What its file says in words of variables and definitions. */
  readonly labels: ReadonlyMap<string, string>;
  /** For all of the writing. */
  readonly budget: Budget;
}

export interface Writing {
  /** How many lines there will be, give or take those of a header. */
  readonly size: bigint;
  readonly lines: Iterable<string>;
  /** What the format could not keep. */
  readonly notice?: string;
}

/** Writes one format. If the format cannot hold the function, it throws a Refusal before there is any line. */
export type Writer = (subject: FunctionToWrite) => Writing;

const TERMS_PER_PAGE = 4096;

/** All the terms of a form, shortest first, with no more than a page of them in memory. */
export function termsOf(
  { solver, budget }: Pick<FunctionToWrite, 'solver' | 'budget'>,
  form: Form,
): { count: bigint; terms: Iterable<Term> } {
  const primes = solver.primes(form, budget);
  function* terms(): Generator<Term> {
    for (let offset = 0n; offset < primes.count; offset += BigInt(TERMS_PER_PAGE)) {
      yield* primes.page(offset, TERMS_PER_PAGE, budget);
    }
  }
  return { count: primes.count, terms: terms() };
}
