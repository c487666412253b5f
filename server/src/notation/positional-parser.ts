import type { Cursor } from './cursor';
import type { Token } from './lexer';
import { spanning, type Numeral, type Positional } from './syntax';

function numeral(cursor: Cursor, pattern: RegExp, wanted: string): Token {
  const token = cursor.peek();
  return token.kind === 'number' && pattern.test(token.text) ? cursor.next() : cursor.fail(wanted);
}

export function wholeNumber(cursor: Cursor, wanted: string): bigint {
  return BigInt(numeral(cursor, /^\d+$/, wanted).text);
}

/** `010` or `(0, 1, 0)`. */
function parsePoint(cursor: Cursor): Numeral {
  if (cursor.peek().kind !== 'open') return numeral(cursor, /^[01]+$/, 'a point, such as 010 or (0, 1, 0),');
  const opener = cursor.open();
  const bits = cursor.listUntilClose(opener, () => numeral(cursor, /^[01]+$/, '0 or 1').text);
  return { ...spanning(opener, cursor.last), text: bits.join('') };
}

/** What follows `lut`, `minterms`, `maxterms`, `d`, `minT` or `maxF`. */
export function parsePositional(cursor: Cursor, keyword: Token): Positional {
  const opener = cursor.open();
  if (keyword.text === 'lut') {
    const digits = numeral(cursor, /^0[xb]_*[^_]/i, 'hex digits after 0x, as in lut(0xEA),');
    cursor.close(opener, '');
    return { kind: 'lut', ...spanning(keyword, cursor.last), digits };
  }
  const kind = keyword.text as 'minterms' | 'maxterms' | 'dontcares' | 'minT' | 'maxF';
  const items = cursor.listUntilClose(opener, () =>
    kind === 'minT' || kind === 'maxF' ? parsePoint(cursor) : numeral(cursor, /^\d+$/, 'a serial number'),
  );
  return { kind, ...spanning(keyword, cursor.last), items };
}
