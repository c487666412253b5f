import type { Diagnostic } from '../library/api';
import { diagnosticsOf } from '../library/diagnostics';
import type { JoinedFiles } from '../text/joined-files';
import type { Problem } from '../text/problem';

export function problemLine(file: string, { line, column, severity, message, code }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function problemLines(
  input: JoinedFiles & { files: readonly string[] },
  problems: readonly Problem[],
): string[] {
  return diagnosticsOf(input, problems).map((problem) =>
    problemLine(input.files[problem.file ?? 0], problem),
  );
}
