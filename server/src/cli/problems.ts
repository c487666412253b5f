import { Lines } from '../text/lines';
import type { Problem, ProblemCode, Severity } from '../text/problem';

/** Lines and columns start at 1. */
export interface PlacedProblem {
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly code: ProblemCode;
  readonly message: string;
}

export function placeProblems(text: string, problems: readonly Problem[]): PlacedProblem[] {
  const lines = new Lines(problems.length > 0 ? text : '');
  return problems.map(({ start, severity, code, message }) => {
    const { line, character } = lines.positionAt(start);
    return { line: line + 1, column: character + 1, severity, code, message };
  });
}

export function problemLine(file: string, { line, column, severity, message, code }: PlacedProblem): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function problemLines(file: string, text: string, problems: readonly Problem[]): string[] {
  return placeProblems(text, problems).map((problem) => problemLine(file, problem));
}
