import { Budget, BudgetExceeded } from '../core/budget';
import { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { Refusal } from '../core/refusal';
import type { Form } from '../core/term';
import { quoteName } from '../notation/names';
import { literalNames } from '../notation/terms';
import { circuitOf } from './circuits';

export interface PrimesQuestion {
  readonly form: Form;
  readonly maxSize?: number;
  readonly countOnly: boolean;
  /** For all of the answer. Without it, only the wait for the first line is limited. */
  readonly seconds?: number;
}

const FIRST_LINE_SECONDS = 60;
const CHUNK_CHARACTERS = 1 << 18;
/** A slow search still shows its first terms soon. */
const CHUNK_MILLISECONDS = 200;

function* chunksOf(definition: Definition, question: PrimesQuestion): Generator<string, undefined> {
  const { form, maxSize, seconds } = question;
  const budget = new Budget(1000 * (seconds ?? FIRST_LINE_SECONDS));
  const solver = new Solver(circuitOf(definition, budget));
  if (question.countOnly) {
    yield `${solver.countPrimes(form, budget, maxSize)}\n`;
    return;
  }

  const names = definition.variables.map((name) => (/\s|^["!]/.test(name) ? quoteName(name) : name));
  let [chunk, started] = ['', performance.now()];
  for (const term of solver.streamPrimes(form, budget, maxSize)) {
    if (seconds === undefined) budget.liftTimeLimit();
    chunk += `${literalNames(term, names).join(' ')}\n`;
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
    const longer =
      error.resource === 'time'
        ? ` --timeout S allows more than ${question.seconds ?? FIRST_LINE_SECONDS} s.`
        : '';
    throw new Refusal(`${error.message}${longer} With --max-size K, the short primes may be within reach.`);
  }
}
