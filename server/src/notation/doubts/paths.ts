// The stretches of a formula that could each be one name, going by their signs and spaces alone.
import type { Span } from '../../text/problem';
import { isDot, isName, type Token } from '../lexer';
import { spanning } from '../syntax';
import type { Phrase } from './phrase';

/** A word with what hangs on it: `row.paid`, `Sheet1!A1`, `operator's`, `irq[i+1]`, `row["paid"]`. */
export interface Path extends Span {
  readonly tokens: readonly Token[];
}

/** Paths with only spaces between them. */
export type Row = readonly Path[];

/** `[i + 1]`. */
const MAX_INDEX_TOKENS = 3;

const isSimple = (token: Token): boolean => isName(token) || token.kind === 'number';
export const isWordy = ({ text }: Token): boolean => /\p{L}{3}/u.test(text);

/** Brackets with one word in them, or with a number, which no formula would have there. */
function indexLength(tokens: readonly Token[], at: number): number {
  const [before, opener] = [tokens[at - 1], tokens[at]];
  const inner = tokens.slice(at + 1, at + 2 + MAX_INDEX_TOKENS);
  const length = inner.findIndex(({ kind }) => kind === 'close');
  if (
    opener.text === '{' ||
    length < 1 ||
    !inner.slice(0, length).every((token) => isSimple(token) || token.text === '+')
  )
    return 0;
  const hasNumber = inner.slice(0, length).some(({ kind }) => kind === 'number');
  const isNear =
    opener.gap === 'none' || (opener.gap === 'space' && length === 1 && (hasNumber || isWordy(before)));
  return isNear && (length === 1 || hasNumber) ? length + 2 : 0;
}

/** How many tokens from `at` on belong to the path before them. */
export function linkLength(tokens: readonly Token[], at: number): number {
  if (at + 1 >= tokens.length) return 0;
  const [before, link, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (link.kind === 'open') return indexLength(tokens, at);
  if (link.gap !== 'none' || next.gap !== 'none' || !isSimple(next) || next.kind === 'quoted') return 0;
  const isSheet = link.text === '!' && /^[A-Z]+\d+$/.test(next.text);
  const isGenitive = link.kind === 'prime' && next.text === 's';
  return isDot(link) || ((isSheet || isGenitive) && isWordy(before)) ? 2 : 0;
}

export function rowsOf({ tokens, statement }: Phrase): Row[] {
  const callees = new Set(statement.references.flatMap(({ isCall, source }) => (isCall ? source : [])));
  const rows: Path[][] = [];
  for (let at = 0, lastEnd = -1; at < tokens.length;) {
    const first = at++;
    if (!isName(tokens[first]) || callees.has(tokens[first])) continue;
    for (let length; (length = linkLength(tokens, at)) > 0;) at += length;
    const path = { ...spanning(tokens[first], tokens[at - 1]), tokens: tokens.slice(first, at) };
    const isWord = tokens[first].kind === 'word';
    if (isWord && first === lastEnd && tokens[first].gap === 'space') rows[rows.length - 1].push(path);
    else rows.push([path]);
    lastEnd = isWord ? at : -1;
  }
  return rows;
}
