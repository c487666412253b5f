import { lazyPattern } from '../text/lazy-pattern';
import { BUILTINS, FOREIGN_OPERATORS, SPELLINGS } from './operators';

/** A letter with an index, as in `x1`, `x_1` and `x_{1}`, once subscript digits are plain. */
const letterWithIndex = lazyPattern(() => /(?<=^|[\d}])(\p{L}\p{M}*)_(?:(\d+)|\{(\d+)\})/gu);
const plainName = lazyPattern(() => /^([\p{L}_][\p{L}\p{M}\p{Nd}_]*)(?:\[\d+\])*$/u);
const indexedRun = lazyPattern(() => /^(?:\p{L}\d+){2,}$/u);
const KEYWORDS = new Set([...Object.values(SPELLINGS).flat(), 'assert']);
const RESERVED = new Set(
  [...KEYWORDS, ...FOREIGN_OPERATORS, ...BUILTINS, 'v', 'Σm'].map((word) => word.toLowerCase()),
);

/** A pattern for the characters that take no room, and are ignored. */
export const ZERO_WIDTH = '[\u200b-\u200f\u2060\ufeff\u00ad]';
const ANY_ZERO_WIDTH = new RegExp(ZERO_WIDTH, 'g');

/** The marks that put a bar over a letter: a macron and an overline. */
export const BAR = /[\u0304\u0305]/;

/** The one spelling of an unquoted word: accents composed, no zero-width spaces, and `x_1` and `x₁` as `x1`. */
export function canonicalWord(word: string): string {
  if (/^[A-Za-z0-9]*$/.test(word)) return word;
  const bracket = word.indexOf('[');
  if (bracket > 0) return canonicalWord(word.slice(0, bracket)) + word.slice(bracket).replace(/\s/g, '');
  const plain = word
    .replace(ANY_ZERO_WIDTH, '')
    .replace(/[₀-₉]/g, (digit) => String(digit.charCodeAt(0) - 0x2080))
    .normalize('NFC');
  const joined = plain.replace(letterWithIndex(), '$1$2$3');
  return /^(?:\p{L}\p{M}*\d+)+$/u.test(joined) ? joined : plain.replace(/_\{(\d+)\}/g, '_$1');
}

/** Whether an undeclared word is a product of letters with indices, as `x1y2` is. */
export function isIndexedRun(word: string): boolean {
  return /\d\D/.test(word) && indexedRun().test(word);
}

export function quoteName(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

/** A name as it must be written to be read back as itself, wherever it stands. */
export function printName(name: string): string {
  // By far the commonest kind, and long listings print millions.
  if (/^[a-z]\d+$/.test(name)) return name;
  if (/^[A-Za-z]+$/.test(name)) return RESERVED.has(name.toLowerCase()) ? quoteName(name) : name;
  const stem = plainName().exec(name)?.[1];
  const isPlain =
    stem !== undefined &&
    canonicalWord(name) === name &&
    !BAR.test(name.normalize('NFD')) &&
    !(stem === name ? RESERVED : KEYWORDS).has(stem.toLowerCase()) &&
    !isIndexedRun(name);
  return isPlain ? name : quoteName(name);
}

/** `x1`, `x2`, `x3`, `x4`, `y` as `x1..x4` and `y`. Three names are as short as their run, and are listed. */
export function variableRuns(variables: readonly string[], inhibitors?: ReadonlySet<string>): string[] {
  const parts: string[] = [];
  const signAt = (at: number): string => (inhibitors?.has(variables[at]) ? '!' : '');
  for (let first = 0, last = 0; first < variables.length; first = ++last) {
    const sign = signAt(first);
    const printed = printName(variables[first]);
    const indexed = /\d/.test(printed) && /^(\p{L}+\[?)(0|[1-9]\d{0,8})(\]?)$/u.exec(printed);
    const successor = ([, stem, index, closer]: string[]): string =>
      `${stem}${Number(index) + last + 1 - first}${closer}`;
    while (indexed && variables[last + 1] === successor(indexed) && signAt(last + 1) === sign) last++;
    if (last - first >= 3) parts.push(`${sign}${variables[first]}..${variables[last]}`);
    else parts.push(...variables.slice(first, last + 1).map((name) => sign + printName(name)));
  }
  return parts;
}

export function printVariables(variables: readonly string[], inhibitors?: ReadonlySet<string>): string {
  return variableRuns(variables, inhibitors).join(', ');
}

/** `f(x, y, !z)`, or `f` for a function of no variables. */
export function printHeader(
  name: string,
  variables: readonly string[],
  inhibitors?: ReadonlySet<string>,
): string {
  return variables.length > 0
    ? `${printName(name)}(${printVariables(variables, inhibitors)})`
    : printName(name);
}

/** `wanted`, or else the first of `wanted_2`, `wanted_3`, … that is free. After one letter they are `f2`, `f3`, …. */
export function freshName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let index = 2; isTaken(name); index++) name = `${wanted}${wanted.length === 1 ? '' : '_'}${index}`;
  return name;
}
