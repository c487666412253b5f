import { errorAt, type Fix, type Problem, type ProblemCode, type Span } from './problem';

/** Ends the reading of a file, or of the part of it that `attempt` was given. No reader lets one out. */
export class Mistake extends Error {
  readonly problem: Problem;

  constructor(span: Span, code: ProblemCode, message: string, fixes?: Fix[]) {
    super(message);
    this.problem = errorAt(span, code, message, fixes);
  }
}

export function fail(span: Span, code: ProblemCode, message: string): never {
  throw new Mistake(span, code, message);
}

/** The result of `read`, or undefined with its mistake added to `problems`. */
export function attempt<T>(problems: { push(problem: Problem): unknown }, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}
