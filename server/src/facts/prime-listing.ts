import { Budget, BudgetExceeded } from '../core/budget';
import type { Chances } from '../core/chance';
import type { Primes } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { anySolverFor } from '../core/partial-solver';
import { Refusal } from '../core/refusal';
import type { Form } from '../core/term';
import { significant } from '../text/figures';
import { likeliestOf } from './measures/probability';
import { TermLines, type LineStyle } from './term-lines';

export interface PrimesQuestion {
  readonly form: Form;
  readonly maxSize?: number;
  /** Those of the least monotone function above. */
  readonly positive?: boolean;
  /** Only so many, likeliest first, each after its probability and a tab. */
  readonly likeliest?: { readonly count: number; readonly chances: Chances };
  /** Their number alone, or a line for each. */
  readonly as: 'count' | LineStyle;
  /** For all of the answer. Without it, only the wait for the first line is limited. */
  readonly milliseconds?: number;
}

const FIRST_LINE_MILLISECONDS = 60_000;

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

function* chunksOf(definition: Definition, question: PrimesQuestion): Generator<Uint8Array, undefined> {
  const { form, maxSize, positive, likeliest, milliseconds } = question;
  const budget = new Budget(milliseconds ?? FIRST_LINE_MILLISECONDS);
  const solver = anySolverFor(definition, budget);
  const all = (): Primes =>
    positive ? solver.positivePrimes(form, budget, maxSize) : solver.primes(form, budget, maxSize);
  if (question.as === 'count') {
    yield bytesOf(`${positive ? all().count : solver.countPrimes(form, budget, maxSize)}\n`);
    return;
  }

  const lines = new TermLines(definition.variables, question.as);
  if (likeliest) {
    const weighed = likeliestOf(all(), form, likeliest.chances, likeliest.count, budget);
    yield bytesOf(
      weighed
        .map(({ term, probability }) => `${significant(probability, 12)}\t${lines.textOf(term)}`)
        .join(''),
    );
    return;
  }
  for (const batch of positive ? all().batches() : solver.streamBatches(form, budget, maxSize)) {
    if (milliseconds === undefined) budget.liftTimeLimit();
    if (positive) budget.spend(batch.weight);
    yield* lines.chunksOf(batch);
  }
}

/** What `mbf primes` prints, in chunks of whole lines of UTF-8. The next chunk may overwrite one. */
export function* primeListing(
  definition: Definition,
  question: PrimesQuestion,
): Generator<Uint8Array, undefined> {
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
