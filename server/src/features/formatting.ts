import type { TextEdit } from 'vscode-languageserver';
import { formatEdits } from '../notation/format';
import { textEdits, type Context } from './context';

export function formatting(context: Context): TextEdit[] {
  const { text, program } = context.revision;
  // Above the size limit nothing was parsed, and all would pass for one gap between statements.
  if (program.problems.length > 0 && program.statements.length === 0) return [];
  return textEdits(
    context,
    formatEdits(
      text,
      program.statements.map(({ syntax }) => syntax),
    ),
  );
}
