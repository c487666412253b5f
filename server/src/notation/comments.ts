import type { Span } from '../text/problem';
import { COMMENT } from './lexer';
import type { Statement } from './syntax';

const EVERY_COMMENT = new RegExp(COMMENT.source, 'g');

/** The comments in a stretch of text that holds no quoted name. */
export function commentsBetween(text: string, start: number, end: number): Span[] {
  return Array.from(text.slice(start, end).matchAll(EVERY_COMMENT), ({ index, 0: comment }) => ({
    start: start + index,
    end: start + index + comment.length,
  }));
}

/** The comments inside a statement, from its token at `from` on. */
export function commentsIn(text: string, { tokens }: Statement, from = 0): Span[] {
  return tokens
    .slice(from)
    .flatMap((token, at) => [
      ...(at > 0 && token.gap !== 'none' && token.gap !== 'space'
        ? commentsBetween(text, tokens[from + at - 1].end, token.start)
        : []),
      ...(token.kind === 'vector' ? commentsBetween(text, token.start, token.end) : []),
    ]);
}
