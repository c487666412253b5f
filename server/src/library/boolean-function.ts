import { Budget } from '../core/budget';
import type { Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { solverFor } from '../core/solver-for';
import type { Form } from '../core/term';
import type { SourceText } from '../document/source';
import { descriptionOf } from '../facts/description';
import { summarize } from '../facts/find-facts';
import { isComplete } from '../facts/summary';
import { tryInline } from '../jobs/language/inline';
import type { BooleanFunction, PrimesOptions } from './api';
import { requireCount, requireTimeout } from './arguments';
import { pointReader } from './point-reader';
import { primeChunks } from './primes';
import { DEFAULT_MILLISECONDS, DEFAULT_TERM_LIMIT, summarizeFunction } from './reports';

/** The definition at `index` of a text. A worker reads that text again, as a definition cannot cross threads. */
export function booleanFunction(definition: Definition, source: SourceText, index: number): BooleanFunction {
  let variables: readonly string[] | undefined;
  let solver: Solver | undefined;
  let pointOf: ReturnType<typeof pointReader> | undefined;

  async function* primes(
    form: Form,
    { maxSize, timeout, signal }: PrimesOptions = {},
  ): AsyncGenerator<string[], void> {
    requireCount('maxSize', maxSize);
    requireTimeout(timeout);
    const question = { form, maxSize, as: 'json', milliseconds: timeout } as const;
    for await (const chunk of primeChunks(source, { index }, question, { signal })) {
      for (const line of chunk.split('\n').slice(0, -1)) {
        signal?.throwIfAborted();
        yield JSON.parse(line) as string[];
      }
    }
  }

  return {
    name: definition.name,
    // On demand: for every gate of a deep tree, a list would take quadratic time.
    get variables() {
      return (variables ??= [...definition.variables]);
    },
    evaluate(point) {
      pointOf ??= pointReader(definition.variables);
      solver ??= solverFor(definition, new Budget(DEFAULT_MILLISECONDS));
      return solver.evaluate(pointOf(point)) === 1;
    },
    async describe({ limit: termLimit = DEFAULT_TERM_LIMIT, timeout = DEFAULT_MILLISECONDS, signal } = {}) {
      requireCount('limit', termLimit);
      requireTimeout(timeout);
      signal?.throwIfAborted();
      const quick = tryInline(definition, (budget) => summarize(definition, termLimit, budget));
      const order = { source, index, termLimit, milliseconds: timeout };
      return descriptionOf(
        definition,
        quick && isComplete(quick) ? quick : await summarizeFunction(order, signal),
      );
    },
    implicants: (options) => primes('implicants', options),
    implicates: (options) => primes('implicates', options),
  };
}
