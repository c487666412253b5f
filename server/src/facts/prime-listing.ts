import { Budget, BudgetExceeded } from '../core/budget';
import type { Chances } from '../core/chance';
import type { Primes } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { anySolverFor } from '../core/partial-solver';
import { Refusal } from '../core/refusal';
import type { Form, Term } from '../core/term';
import { quoteName } from '../notation/names';
import { literalNames } from '../notation/terms';
import { significant } from '../text/figures';
import { likeliestOf } from './measures/probability';

export interface PrimesQuestion {
  readonly form: Form;
  readonly maxSize?: number;
  /** Those of the least monotone function above. */
  readonly positive?: boolean;
  /** Only so many, likeliest first, each after its probability and a tab. */
  readonly likeliest?: { readonly count: number; readonly chances: Chances };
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
  const { form, maxSize, positive, likeliest, milliseconds } = question;
  const budget = new Budget(milliseconds ?? FIRST_LINE_MILLISECONDS);
  const solver = anySolverFor(definition, budget);
  const all = (): Primes =>
    positive ? solver.positivePrimes(form, budget, maxSize) : solver.primes(form, budget, maxSize);
  if (question.as === 'count') {
    yield `${positive ? all().count : solver.countPrimes(form, budget, maxSize)}\n`;
    return;
  }

  const lineOf = linePrinter(definition, question);
  if (likeliest) {
    const weighed = likeliestOf(all(), form, likeliest.chances, likeliest.count, budget);
    yield weighed
      .map(({ term, probability }) => `${significant(probability, 12)}\t${lineOf(term)}\n`)
      .join('');
    return;
  }
  let [chunk, started] = ['', performance.now()];
  for (const term of positive ? all().terms() : solver.streamPrimes(form, budget, maxSize)) {
    if (milliseconds === undefined) budget.liftTimeLimit();
    if (positive) budget.spend(1 + term.length);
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
