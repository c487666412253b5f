import { MAX_DECIMAL_PLACES } from '../core/limits';
import { Mistake } from '../text/mistake';
import type { Cursor } from './cursor';
import { isFraction, type Token } from './lexer';
import { wholeNumber } from './positional-parser';
import { spanning, type Positional } from './syntax';

interface Decimal {
  /** The number without its point. */
  readonly digits: bigint;
  readonly places: number;
}

/** Whether an opening bracket, `peek(0)`, is followed by a quota and its `;` or `:`. */
export function startsVote(peek: (ahead: number) => Token | undefined): boolean {
  if (peek(1)?.kind !== 'number') return false;
  const separator = peek(isFraction(peek(2), peek(3)) ? 4 : 2);
  return separator?.kind === 'semicolon' || separator?.kind === 'colon';
}

function decimal(cursor: Cursor, wanted: string): Decimal {
  const whole = wholeNumber(cursor, wanted);
  if (!isFraction(cursor.peek(), cursor.peek(1))) return { digits: whole, places: 0 };
  cursor.next();
  const places = cursor.peek().text.length;
  if (places > MAX_DECIMAL_PLACES)
    throw new Mistake(
      cursor.peek(),
      'limit',
      `A number may have ${MAX_DECIMAL_PLACES} decimal places. Round it.`,
    );
  return { digits: whole * 10n ** BigInt(places) + wholeNumber(cursor, 'digits after the point'), places };
}

/** `[12; 4, 4, 2]`, `(4: 3, 2, 2)`. Decimals are scaled to whole numbers, so that sums are exact. */
export function parseVote(cursor: Cursor): Positional {
  const touchesOperand = cursor.isAfterOperand && cursor.peek().gap === 'none';
  const opener = cursor.open();
  const quota = decimal(cursor, 'a number as the quota');
  const hasColon = cursor.next().kind === 'colon';
  const weights = cursor.listUntilClose(opener, () => decimal(cursor, 'a weight of 0 or more'));
  if (hasColon && (touchesOperand || weights.length < 2)) {
    const message =
      'A range of bits is not read. Name them one by one, as in a[0], or as a run among arguments: And(a[0]..a[3]).';
    throw new Mistake(spanning(opener, cursor.last), 'syntax', message);
  }
  const most = weights.reduce((count, { places }) => Math.max(count, places), quota.places);
  const scaled = ({ digits, places }: Decimal): bigint => digits * 10n ** BigInt(most - places);
  return {
    kind: 'vote',
    ...spanning(opener, cursor.last),
    quota: scaled(quota),
    weights: weights.map(scaled),
  };
}
