import { Budget } from '../core/budget';
import { compile } from '../core/compile';
import { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import type { Form } from '../core/term';
import { quoteName } from '../notation/names';
import { literalNames } from '../notation/terms';

export interface PrimesQuestion {
  readonly form: Form;
  readonly maxSize?: number;
  readonly countOnly: boolean;
  readonly milliseconds: number;
}

const CHUNK_CHARACTERS = 1 << 18;
/** A slow search still shows its first terms soon. */
const CHUNK_MILLISECONDS = 200;

/** What `mbf primes` prints, in chunks of whole lines. */
export function* primeListing(
  definition: Definition,
  question: PrimesQuestion,
): Generator<string, undefined> {
  const { form, maxSize } = question;
  const budget = new Budget(question.milliseconds);
  const solver = new Solver(compile(definition, budget));
  if (question.countOnly) {
    yield `${solver.countPrimes(form, budget, maxSize)}\n`;
    return;
  }

  const names = definition.variables.map((name) => (/\s|^["!]/.test(name) ? quoteName(name) : name));
  let [chunk, started] = ['', performance.now()];
  for (const term of solver.streamPrimes(form, budget, maxSize)) {
    chunk += `${literalNames(term, names).join(' ')}\n`;
    if (chunk.length < CHUNK_CHARACTERS && performance.now() - started < CHUNK_MILLISECONDS) continue;
    yield chunk;
    [chunk, started] = ['', performance.now()];
  }
  yield chunk;
}
