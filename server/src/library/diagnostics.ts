import { Refusal } from '../core/refusal';
import { locator, type JoinedFiles } from '../text/joined-files';
import type { Problem } from '../text/problem';
import type { Diagnostic } from './api';

export function diagnosticsOf(files: JoinedFiles, problems: readonly Problem[]): Diagnostic[] {
  const locate = locator(files);
  return problems.map(({ start, severity, code, message }) => {
    const { file, line, character } = locate(start);
    return {
      ...(files.fileStarts && { file }),
      line: line + 1,
      column: character + 1,
      severity,
      code,
      message,
    };
  });
}

/** For a call that cannot answer because of these errors. */
export function refusalFor(source: JoinedFiles, errors: readonly Problem[]): Refusal {
  return new Refusal(
    diagnosticsOf(source, errors)
      .map(({ line, column, message }) => `${line}:${column}: ${message}`)
      .join('\n'),
  );
}
