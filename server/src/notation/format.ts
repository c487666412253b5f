import { LINE_END, lineEndOf } from '../text/lines';
import { isError, moved, type Edit, type Problem } from '../text/problem';
import { lastAtMost } from '../text/search';
import { INDENT } from './layout';
import { isBinary, isDot, isFraction, startsLine, type Token } from './lexer';
import type { Program } from './program';
import type { Statement } from './syntax';

/** Brackets may nest by the thousand. */
const MAX_INDENTS = 50;

/** What goes between two tokens on one line. */
function spacing(before: Token, after: Token, isInHeader: boolean): '' | ' ' {
  const asWritten = after.gap === 'none' ? '' : ' ';
  if (before.kind === 'open' || before.kind === 'builtin' || before.kind === 'gate') return '';
  if (['close', 'comma', 'semicolon', 'colon', 'prime'].includes(after.kind)) return '';
  if (['comma', 'semicolon', 'colon', 'assign', 'directive'].includes(before.kind)) return ' ';
  if (before.kind === 'dots' || after.kind === 'dots') return '';
  if ([before, after].some((token) => isBinary(token) || token.kind === 'define' || token.kind === 'assert'))
    return ' ';
  if (before.kind === 'not' ? before.text.length === 1 : isInHeader) return '';
  // Here a space can matter: g(a) is a call, and g (a) a product.
  return asWritten;
}

class Formatter {
  readonly edits: Edit[] = [];
  private readonly lineEnd: string;

  constructor(private readonly text: string) {
    this.lineEnd = lineEndOf(text.trimStart());
  }

  statement({ tokens: own, bodyIndex }: Statement, start: number): void {
    const tokens = own.map((token) => moved(token, start));
    let depth = 0;
    for (let at = 1; at < tokens.length; at++) {
      const [before, token] = [tokens[at - 1], tokens[at]];
      if (before.kind === 'open') depth++;
      if (token.kind === 'close') depth--;
      if (startsLine(token)) {
        this.lines(
          before.end,
          token.start,
          INDENT.repeat(Math.min(MAX_INDENTS, token.kind === 'close' ? depth : Math.max(1, depth))),
        );
      } else if (before.kind === 'number' && isFraction(token, tokens.at(at + 1))) {
        at++;
      } else if (isDot(token) && at + 1 < tokens.length && startsLine(tokens[at + 1])) {
        // Its space tells *and* from a full stop.
        continue;
      } else if (/^\s*$/.test(this.text.slice(before.end, token.start))) {
        this.replace(before.end, token.start, spacing(before, token, at < bodyIndex));
      }
    }
  }

  /** A gap of line ends and comments. A comment after code keeps its distance, as it may be aligned with others. */
  lines(start: number, end: number, indent: string): void {
    const [first, ...rest] = this.text.slice(start, end).split(LINE_END);
    const [atTop, atBottom] = [start === 0, end === this.text.length];
    const own = (atTop ? [first, ...rest] : rest).map((line) => line.trim());
    // What stands on the line of the next token, which may be the dollar sign of pasted LaTeX.
    const lead = atBottom ? '' : (own.pop() ?? '');
    const kept = own.filter((line, at) => line !== '' || (at > 0 ? own[at - 1] !== '' : !atTop));
    if (atBottom && kept.at(-1) === '') kept.pop();
    const trailing = atTop ? [] : [first.trimEnd().replace(/^\/\//, ' //')];
    const lines = [...trailing, ...kept.map((line) => line && indent + line), indent + lead];
    this.replace(start, end, lines.join(this.lineEnd));
  }

  private replace(start: number, end: number, text: string): void {
    if (this.text.slice(start, end) !== text) this.edits.push({ start, end, text });
  }
}

/** Spaces are often all that makes a text doubtful, as in `p ~ q`, so tidying them would settle it unasked. */
function outsideDoubts(edits: readonly Edit[], problems: readonly Problem[]): Edit[] {
  const doubted = problems
    .flatMap((problem) => (isError(problem) ? [] : (problem.fixes?.at(-1)?.edits ?? [])))
    .sort((a, b) => a.start - b.start);
  return edits.filter(({ start, end }) => {
    const index = lastAtMost(doubted, start, (span) => span.start);
    if (index < 0 || end > doubted[index].end) return true;
    return start === end && (start === doubted[index].start || end === doubted[index].end);
  });
}

/**
 * The edits that tidy a text. They change only white space between tokens, and never join or break lines,
 * so meaning and comments stay. A statement that does not parse is left as it is.
 */
export function formatEdits({ text, statements, placements, problems }: Program): Edit[] {
  // Of a text that is too large or in another format nothing was parsed, and all would pass for one gap between statements.
  if (problems.length > 0 && statements.length === 0) return [];
  const formatter = new Formatter(text);
  let done = 0;
  statements.forEach(({ syntax }, index) => {
    const { start } = placements[index];
    formatter.lines(done, start, '');
    if (syntax.problems.every(({ code }) => code === 'ambiguous')) formatter.statement(syntax, start);
    done = start + syntax.end;
  });
  formatter.lines(done, text.length, '');
  return outsideDoubts(formatter.edits, problems);
}
