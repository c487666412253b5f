import { Budget, BudgetExceeded } from '../core/budget';
import type { Definition } from '../core/formula';
import { Refusal } from '../core/refusal';
import { solverFor } from '../core/solver-for';
import type { Form, Term } from '../core/term';
import { quoteName } from '../notation/names';
import { literalNames } from '../notation/terms';

export interface PrimesQuestion {
  readonly form: Form;
  readonly maxSize?: number;
  /** Their number alone, or a line for each: its names between spaces, or as a JSON list. */
  readonly as: 'count' | 'words' | 'json';
  /** For all of the answer. Without it, only the wait for the first line is limited. */
  readonly milliseconds?: number;
}

const FIRST_LINE_MILLISECONDS = 60_000;
const CHUNK_CHARACTERS = 1 << 18;
/** A slow search still shows its first terms soon. */
const CHUNK_MILLISECONDS = 200;

function linePrinter({ variables }: Definition, { as }: PrimesQuestion): (term: Term) => string {
  if (as === 'json') return (term) => JSON.stringify(literalNames(term, variables));
  const names = variables.map((name) => (/\s|^["!]/.test(name) ? quoteName(name) : name));
  return (term) => literalNames(term, names).join(' ');
}

function* chunksOf(definition: Definition, question: PrimesQuestion): Generator<string, undefined> {
  const { form, maxSize, milliseconds } = question;
  const budget = new Budget(milliseconds ?? FIRST_LINE_MILLISECONDS);
  const solver = solverFor(definition, budget);
  if (question.as === 'count') {
    yield `${solver.countPrimes(form, budget, maxSize)}\n`;
    return;
  }

  const lineOf = linePrinter(definition, question);
  let [chunk, started] = ['', performance.now()];
  for (const term of solver.streamPrimes(form, budget, maxSize)) {
    if (milliseconds === undefined) budget.liftTimeLimit();
    chunk += `${lineOf(term)}\n`;
    if (chunk.length < CHUNK_CHARACTERS && performance.now() - started < CHUNK_MILLISECONDS) continue;
    yield chunk;
    [chunk, started] = ['', performance.now()];
  }
  yield chunk;
}

/** What `mbf primes` prints, in chunks of whole lines. */
export function* primeListing(
  definition: Definition,
  question: PrimesQuestion,
): Generator<string, undefined> {
  try {
    yield* chunksOf(definition, question);
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    // JSON is for the library, whose options have other names.
    const [timeout, maxSize] =
      question.as === 'json' ? ['A timeout', 'maxSize'] : ['--timeout S', '--max-size K'];
    const seconds = (question.milliseconds ?? FIRST_LINE_MILLISECONDS) / 1000;
    const longer = error.resource === 'time' ? ` ${timeout} allows more than ${seconds} s.` : '';
    throw new Refusal(`${error.message}${longer} With ${maxSize}, the short primes may be within reach.`);
  }
}
