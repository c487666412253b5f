import { Lines } from '../text/lines';
import type { Problem } from '../text/problem';
import type { Diagnostic } from './api';

export function diagnosticsOf(text: string, problems: readonly Problem[]): Diagnostic[] {
  const lines = new Lines(problems.length > 0 ? text : '');
  return problems.map(({ start, severity, code, message }) => {
    const { line, character } = lines.positionAt(start);
    return { line: line + 1, column: character + 1, severity, code, message };
  });
}
