import { Budget } from '../core/budget';
import { isPartial } from '../core/partial';
import { anySolverFor, PartialSolver, type AnySolver } from '../core/partial-solver';
import { Refusal } from '../core/refusal';
import type { Form } from '../core/term';
import { chancesIn, type Measured } from '../document/measures';
import type { SourceText } from '../document/source';
import { descriptionOf } from '../facts/description';
import { summarize } from '../facts/find-facts';
import type { PrimesQuestion } from '../facts/prime-listing';
import { isComplete } from '../facts/summary';
import type { Reading } from '../formats/reading';
import { tryInline } from '../jobs/language/inline';
import type { FunctionOfText } from '../jobs/language/report.worker';
import { isError } from '../text/problem';
import type { BooleanFunction, LikelyImplicant, PrimesOptions } from './api';
import { assumptionsOf, requireCount, requireTimeout } from './arguments';
import { refusalFor } from './diagnostics';
import { pointReader } from './point-reader';
import { primeChunks } from './primes';
import { askWorker, DEFAULT_MILLISECONDS, DEFAULT_TERM_LIMIT, MEASURE_MILLISECONDS } from './reports';

/** Where each function that `read` gave is written. */
export const origins = new WeakMap<object, FunctionOfText>();

/** The definition at `index` of a text. A worker reads that text again, as a definition cannot cross threads. */
export function booleanFunction(reading: Reading, source: SourceText, index: number): BooleanFunction {
  const { definition } = reading.definitions[index];
  let variables: readonly string[] | undefined;
  let solver: AnySolver | undefined;
  let pointOf: ReturnType<typeof pointReader> | undefined;

  async function* lines(
    form: Form,
    { maxSize, positive, timeout, signal }: PrimesOptions,
    likeliest?: PrimesQuestion['likeliest'],
  ): AsyncGenerator<string, void> {
    requireCount('maxSize', maxSize);
    requireTimeout(timeout);
    const question = { form, maxSize, positive, likeliest, as: 'json', milliseconds: timeout } as const;
    for await (const chunk of primeChunks(source, { index }, question, { signal })) {
      for (const line of new TextDecoder().decode(chunk).split('\n').slice(0, -1)) {
        signal?.throwIfAborted();
        yield line;
      }
    }
  }

  async function* primes(form: Form, options: PrimesOptions = {}): AsyncGenerator<string[], void> {
    for await (const line of lines(form, options)) yield JSON.parse(line) as string[];
  }

  function answerOf<T>(measured: Measured<T>): T {
    if ('answer' in measured) return measured.answer;
    throw refusalFor(source, measured.problems);
  }

  /** As for the command. A statement with an error may be the one that was to give a value. */
  function requireNoErrors(): void {
    const problems = reading.problems.filter(isError);
    if (problems.length > 0) answerOf({ problems });
  }

  function valueAt(given: string | Iterable<string>): boolean | null {
    const point = (pointOf ??= pointReader(definition.variables))(given);
    const budget = new Budget(DEFAULT_MILLISECONDS);
    solver ??= anySolverFor(definition, budget);
    const value = solver instanceof PartialSolver ? solver.valueAt(point, budget) : solver.evaluate(point);
    return value === undefined ? null : value === 1;
  }

  const f: BooleanFunction = {
    name: definition.name,
    // On demand: for every gate of a deep tree, a list would take quadratic time.
    get variables() {
      return (variables ??= [...definition.variables]);
    },
    partial: isPartial(definition),
    evaluate(point) {
      const value = valueAt(point);
      if (value === null) throw new Refusal("That point is a don't-care. valueAt gives null there.");
      return value;
    },
    valueAt,
    async describe({ limit: termLimit = DEFAULT_TERM_LIMIT, timeout = DEFAULT_MILLISECONDS, signal } = {}) {
      requireCount('limit', termLimit);
      requireTimeout(timeout);
      signal?.throwIfAborted();
      const quick = tryInline(definition, (budget) => summarize(definition, { termLimit }, budget));
      const order = { source, index, termLimit, milliseconds: timeout };
      return descriptionOf(
        definition,
        quick && isComplete(quick) ? quick : await askWorker('summarize', order, signal),
      );
    },
    implicants: (options) => primes('implicants', options),
    implicates: (options) => primes('implicates', options),
    async probability({ importance, timeout = MEASURE_MILLISECONDS, signal, ...values } = {}) {
      requireTimeout(timeout);
      requireNoErrors();
      const order = { source, index, importance, milliseconds: timeout, ...assumptionsOf(values) };
      return answerOf(await askWorker('probability', order, signal));
    },
    async likeliest(count, options = {}) {
      // Unlike an option, it may not be left out.
      requireCount('count', typeof count === 'number' ? count : null);
      requireNoErrors();
      const { chances } = answerOf(chancesIn(reading, definition, assumptionsOf(options)));
      const found: LikelyImplicant[] = [];
      for await (const line of lines('implicants', options, { count, chances })) {
        const [probability, names] = line.split('\t');
        found.push({ probability: Number(probability), names: JSON.parse(names) as string[] });
      }
      return found;
    },
    async power({ timeout = MEASURE_MILLISECONDS, signal } = {}) {
      requireTimeout(timeout);
      return answerOf(await askWorker('power', { source, index, milliseconds: timeout }, signal));
    },
    async minimize({ cnf, monotone, timeout = DEFAULT_MILLISECONDS, signal } = {}) {
      requireTimeout(timeout);
      const form = cnf ? 'implicates' : 'implicants';
      return answerOf(
        await askWorker('minimize', { source, index, form, monotone, milliseconds: timeout }, signal),
      );
    },
  };
  origins.set(f, { source, index });
  return f;
}
