// Names that need double quotes.
import { replacement, type Edit, type Span } from '../../text/problem';
import { isBinary, isDot, type Token } from '../lexer';
import { quoteName } from '../names';
import { ASSIGNERS } from '../operators';
import { spanning } from '../syntax';
import type { Repair, StatementText } from './source';

const isNamePart = (token: Token): boolean =>
  ['word', 'number', 'colon'].includes(token.kind) ||
  isDot(token) ||
  (token.kind === 'stray' && !/^["“”\\\ufffd?\p{C}]/u.test(token.text));

/** Tokens that touch, as in `pump-1`, and words with a number or an `=` after them, as in `Pump 1`. */
function stretchesOf(tokens: readonly Token[]): Token[][] {
  const define = tokens.findIndex(({ kind }) => kind === 'define');
  const stretches: Token[][] = [];
  tokens.forEach((token, at) => {
    const stretch = at > 0 && stretches.at(-1)?.at(-1) === tokens[at - 1] ? stretches.at(-1) : undefined;
    const isSpaced =
      token.gap === 'space' &&
      stretch?.[0].kind === 'word' &&
      !ASSIGNERS.includes(stretch[0].text) &&
      (token.kind === 'number' || (token.kind === 'word' && at < define));
    if (stretch && isNamePart(token) && (token.gap === 'none' || isSpaced)) stretch.push(token);
    else if (token.kind === 'word' || token.kind === 'number') stretches.push([token]);
  });
  for (const stretch of stretches) if (isDot(stretch[stretch.length - 1])) stretch.pop();
  return stretches;
}

/** `4101.1`, `pump-1`, `4EBP`, `17`. A number in a list is a weight, a serial number or the like. */
function unusualNames({ text, tokens }: StatementText): Edit[] {
  const placeOf = new Map(tokens.map((token, at) => [token, at]));
  const kindBeside = (token: Token, step: number): string =>
    (tokens[(placeOf.get(token) ?? 0) + step] as Token | undefined)?.kind ?? 'end';
  const spans = stretchesOf(tokens).flatMap((stretch): Span[] => {
    const span = spanning(stretch[0], stretch[stretch.length - 1]);
    const isNumeric = /^(?:0[xb]\w+|[\d.:\-_]+)$/i.test(text.slice(span.start, span.end));
    const last = stretch[stretch.length - 1];
    const [before, after] = [kindBeside(stretch[0], -1), kindBeside(last, 1)];
    const isListed =
      ['comma', 'semicolon', 'colon'].includes(before) ||
      after === 'comma' ||
      (after === 'semicolon' && kindBeside(last, 2) !== 'end') ||
      stretch.some(({ kind }) => kind === 'colon');
    if (isNumeric && (isListed || (before === 'open' && after === 'close'))) return [];
    return stretch.length > 1 || stretch[0].kind === 'number' ? [span] : [];
  });
  const names = spans.map(({ start, end }) => text.slice(start, end).replace(/\s+/g, ' '));
  // Bits alone are a constant or a vector.
  if (names.every((name) => /^(?:0[xb]\w+|[01_-]+)$/i.test(name))) return [];
  const isFormula = tokens.some((token) => (isBinary(token) && !isDot(token)) || token.kind === 'not');
  if (!isFormula && !names.some((name) => /\p{L}/u.test(name) && !/^[\d.]+e/i.test(name))) return [];
  const hasNumbered = names.some((name) => /^(?:[2-9]|\d\d+)$/.test(name));
  return spans.flatMap((span, at) => {
    if (!/^\d+$/.test(names[at])) return replacement(span, quoteName(names[at]));
    return hasNumbered ? replacement(span, `x${names[at]}`) : [];
  });
}

export const NAME_REPAIR: Repair = { title: 'Read as names', editsFor: unusualNames };
