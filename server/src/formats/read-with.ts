import { Mistake } from '../text/mistake';
import { ProblemLog } from './problem-log';
import type { Reader, ReaderOptions } from './reader';
import type { Reading } from './reading';

/** A mistake that ends the reader becomes a problem. All problems are in file order. */
export function readWith(reader: Reader, text: string, options: ReaderOptions): Reading {
  const log = new ProblemLog();
  const { problems } = log;
  try {
    const contents = reader(text, log, options);
    return { ...contents, problems: problems.sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { definitions: [], problems: [...problems, error.problem].sort((a, b) => a.start - b.start) };
  }
}
