import type { Span } from '../text/problem';
import { shortened } from '../text/wording';

/** A line, a word or a cell, and where it stands in the file. */
export interface Piece extends Span {
  readonly text: string;
}

/** The matches of a global pattern within a piece. */
export function* matchesIn(
  { text, start }: Omit<Piece, 'end'>,
  pattern: RegExp,
): Generator<Piece, undefined> {
  for (const { 0: found, index } of text.matchAll(pattern)) {
    yield { text: found, start: start + index, end: start + index + found.length };
  }
}

/** The lines that are not blank, without their indentation. DOS tools may end a file with Ctrl-Z. */
export function linesOf(text: string): Generator<Piece> {
  return matchesIn({ text: text.endsWith('\x1a') ? text.slice(0, -1) : text, start: 0 }, /\S[^\r\n]*/g);
}

export function wordsOf(line: Piece): Piece[] {
  return [...matchesIn(line, /[^\s\u200b]+/g)];
}

/** A name or a label on one line, with its accents composed and no zero-width spaces. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** A piece of the file, to stand in a message. */
export function quoted(text: string): string {
  return `"${shortened(text.replace(/\p{Cc}/gu, '\ufffd'))}"`;
}
