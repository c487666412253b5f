import type { Diagnostic } from '../library/api';
import { diagnosticsOf } from '../library/diagnostics';
import type { Problem } from '../text/problem';

export function problemLine(file: string, { line, column, severity, message, code }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function problemLines(file: string, text: string, problems: readonly Problem[]): string[] {
  return diagnosticsOf(text, problems).map((problem) => problemLine(file, problem));
}
