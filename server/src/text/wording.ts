import { lazyPattern } from './lazy-pattern';

/** 46188 as 46,188, in every locale. */
export function grouped(count: number | bigint | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 term", "2,048 terms". */
export function counted(count: number | bigint | string, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${String(count) === '1' ? one : many}`;
}

/** Past this, the digits of a count would fill a line. */
const MAX_EXACT_DIGITS = 19;

/** As `grouped`, or as "about 1.23e45". */
export function roughly(count: number | bigint | string): string {
  const digits = String(count);
  if (digits.length <= MAX_EXACT_DIGITS) return grouped(digits);
  // The whole count may be too large for a double.
  const [mantissa, exponent] = Number(digits.slice(0, MAX_EXACT_DIGITS)).toExponential(2).split('e');
  return `about ${mantissa}e${Number(exponent) + digits.length - MAX_EXACT_DIGITS}`;
}

/** As `counted`, for a count of any size. */
export function briefly(count: number | bigint | string, one: string): string {
  return `${roughly(count)} ${String(count) === '1' ? one : `${one}s`}`;
}

/** 12 as ¹². */
export function raised(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
}

const wideCharacter = lazyPattern(
  () => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\t]/gu,
);
/** No letter before Hangul is wide, and no arrow or mathematical operator. */
const MAY_BE_WIDE = /[\t\u1100-\u11ff\u2300-\uffff]/;

/** At least the columns that a text takes in a font of fixed width. */
export const widthOf = (text: string): number =>
  text.length + (MAY_BE_WIDE.test(text) ? (text.match(wideCharacter())?.length ?? 0) : 0);

/** A text that may be of any length, cut to fit in a message. */
export function shortened(text: string, length = 60): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Cut in the middle, between words where it can be: the terms of a form differ most at their ends. */
export function abridged(text: string, length: number): string {
  if (text.length <= length) return text;
  const half = (length - 3) >> 1;
  const start = text.slice(0, half + 1).replace(/ \S*$|[\ud800-\udbff]?.$/, '');
  const end = text.slice(-half - 1).replace(/^\S* |^.[\udc00-\udfff]?/, '');
  return `${start} … ${end}`;
}

/** "a, b, c", or "a, b, … (12 in all)". */
export function listed(items: readonly string[], most = 8): string {
  const shown = items.slice(0, most).map((item) => shortened(item));
  return items.length > most ? `${shown.join(', ')}, … (${grouped(items.length)} in all)` : shown.join(', ');
}
