import type { Edit } from '../../text/problem';
import { tokenAfter, type Token } from '../lexer';

/** A statement's text, and its tokens with no vector or keyword made of them. */
export interface StatementText {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Where a token starts that is no quoted name. */
  readonly starts: ReadonlySet<number>;
}

export interface Repair {
  readonly title: string;
  readonly editsFor: (source: StatementText) => Edit[];
}

export function statementText(text: string): StatementText {
  const tokens: Token[] = [];
  for (let token = tokenAfter(text, 0); token.kind !== 'end'; token = tokenAfter(text, token.end))
    tokens.push(token);
  return {
    text,
    tokens,
    starts: new Set(tokens.flatMap(({ kind, start }) => (kind === 'quoted' ? [] : start))),
  };
}

/** Changes each match that starts where a token does, and so in no comment or quoted name. */
export function replacing(pattern: RegExp, change: (found: RegExpExecArray) => string): Repair['editsFor'] {
  return ({ text, starts }) =>
    [...text.matchAll(pattern)]
      .filter(({ index }) => starts.has(index))
      .map((found) => ({ start: found.index, end: found.index + found[0].length, text: change(found) }));
}
