// The two errors that lie in where a statement stands, and not in what it says.
import { lineEndOf } from '../text/lines';
import { errorAt, moved, movedProblem, type Edit, type Problem } from '../text/problem';
import { shortened } from '../text/wording';
import type { Gap } from './lexer';
import { headOf, type Program } from './program';
import type { Statement } from './syntax';

const hasFormula = ({ body }: Statement): boolean => body !== undefined && body.kind !== 'vector';

/** A bare formula directly under a named one may have lost the operator that joined them. */
export function mayContinue(above: Statement | undefined, gap: Gap, bare: Statement): boolean {
  if (bare.bodyIndex > 0 || gap !== 'line' || !above?.bodyIndex) return false;
  return hasFormula(above) && hasFormula(bare) && above.tokens.at(-1)?.kind !== 'semicolon';
}

function lostOperator(bare: Statement, lineEnd: string): Problem {
  const before = (text: string): Edit[] => [{ start: 0, end: 0, text }];
  return errorAt(
    bare,
    'ambiguous',
    'This is a new function, or it goes on from the line above and has lost an operator. Put a blank line or an operator before it.',
    [
      { title: 'Read as a new function', edits: before(lineEnd) },
      { title: 'Join to the line above with or', edits: before('| ') },
      { title: 'Join to the line above with and', edits: before('& ') },
    ],
  );
}

/** The error of the misplaced statement at `index`, in the file's offsets. */
export function misplacementProblem(
  program: Omit<Program, 'problems' | 'directives'>,
  index: number,
): Problem {
  const { text, statements, placements, indexOfName } = program;
  const { syntax } = statements[index];
  const { start } = placements[index];
  if (!syntax.name) return movedProblem(lostOperator(syntax, lineEndOf(text)), start);
  const first = indexOfName.get(syntax.name.text) ?? index;
  const message = `“${shortened(syntax.name.text)}” is already defined. Rename one of the two.`;
  return {
    ...errorAt(moved(syntax.name, start), 'duplicate-name', message),
    related: [
      { ...moved(headOf(statements[first]), placements[first].start), message: 'The first definition.' },
    ],
  };
}
