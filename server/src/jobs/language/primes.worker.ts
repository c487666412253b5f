import { pickDefinition, readSource, type SourceFormat } from '../../analysis/source';
import { Budget } from '../../core/budget';
import { compile } from '../../core/compile';
import { Solver } from '../../core/engines/solver';
import type { Form, Term } from '../../core/term';
import type { Reading } from '../../formats/reading';
import { quoteName } from '../../notation/names';
import type { Problem } from '../../text/problem';
import { serveTasks } from '../job';

interface Question {
  readonly name?: string;
  readonly form: Form;
  readonly maxSize?: number;
  readonly milliseconds: number;
}

const CHUNK_CHARACTERS = 1 << 18;
/** A slow search still shows its first terms soon. */
const CHUNK_MILLISECONDS = 200;

let reading: Reading = { definitions: [], problems: [] };
let chunks: Iterator<string, undefined> | undefined;

function* inChunks(terms: Iterable<Term>, variables: readonly string[]): Generator<string, undefined> {
  const names = variables.map((name) => (/\s|^["!]/.test(name) ? quoteName(name) : name));
  let [chunk, started] = ['', performance.now()];
  for (const term of terms) {
    chunk += `${term.map((literal) => (literal < 0 ? `!${names[~literal]}` : names[literal])).join(' ')}\n`;
    if (chunk.length < CHUNK_CHARACTERS && performance.now() - started < CHUNK_MILLISECONDS) continue;
    yield chunk;
    [chunk, started] = ['', performance.now()];
  }
  yield chunk;
  return undefined;
}

function prepare({ name, milliseconds }: Question): {
  solver: Solver;
  budget: Budget;
  variables: readonly string[];
} {
  const definition = pickDefinition(reading, name);
  const budget = new Budget(milliseconds);
  return { solver: new Solver(compile(definition, budget)), budget, variables: definition.variables };
}

/** One file a thread: `read` comes first. The caller pulls the listing, so a slow reader holds it back. */
const tasks = {
  read({ text, format }: { text: string; format: SourceFormat }): readonly Problem[] {
    reading = readSource(text, format);
    return reading.problems;
  },
  count(question: Question): bigint {
    const { solver, budget } = prepare(question);
    return solver.countPrimes(question.form, budget, question.maxSize);
  },
  nextChunk(question: Question): string | undefined {
    if (!chunks) {
      const { solver, budget, variables } = prepare(question);
      chunks = inChunks(solver.streamPrimes(question.form, budget, question.maxSize), variables);
    }
    return chunks.next().value;
  },
};

export type PrimesTasks = typeof tasks;
serveTasks(tasks);
