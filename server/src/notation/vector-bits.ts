// The bits of a vector, and where each stands in its text.
import type { Span } from '../text/problem';
import { lastAtMost } from '../text/search';
import type { BitRun, Vector } from './syntax';

/** The text of one bit, or the hex digit of four. */
export interface Digit extends Span {
  readonly first: number;
  readonly count: number;
}

const ASCII = new TextDecoder();
const ZERO = 0x30;

/** Among a vector's bits, however it was written. */
export const DONT_CARE = '?';

/** By character code: the value of a hex digit, how far `DONT_CARE` is from 0, or -1 for a separator. */
const DIGIT_VALUES = Int8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  const value = '-?xX'.includes(character) ? DONT_CARE.charCodeAt(0) - ZERO : parseInt(character, 16);
  return Number.isNaN(value) ? -1 : value;
});

/** Each true and each false has one of these letters, and nothing else in a run of them has. */
const WORD_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  'ft'.indexOf(String.fromCharCode(code).toLowerCase()),
);

/** A loop over bytes with no branch, as there may be 2^24 bits with a separator after each. */
export function bitsOfRun(written: string, form: BitRun['form']): string {
  if (form === 'binary' && !/[^01]/.test(written)) return written;
  const values = form === 'word' ? WORD_VALUES : DIGIT_VALUES;
  const bytes = new TextEncoder().encode(written);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    const value = values[bytes[at]];
    bytes[count] = ZERO + value;
    count += 1 + (value >> 7);
  }
  if (form !== 'hex') return ASCII.decode(bytes.subarray(0, count));
  const bits = new Uint8Array(4 * count);
  for (let at = 0; at < bits.length; at++)
    bits[at] = ZERO + (((bytes[at >> 2] - ZERO) >> (3 - (at & 3))) & 1);
  return ASCII.decode(bits);
}

function findInRun(
  text: string,
  { form, start, end, first }: BitRun,
  matches: (first: number, count: number, end: number) => boolean,
): Digit | undefined {
  const count = form === 'hex' ? 4 : 1;
  for (let at = start, serial = first; at < end; at++) {
    const length = form === 'word' ? wordLength(text[at]) : Number(DIGIT_VALUES[text.charCodeAt(at)] >= 0);
    if (length === 0) continue;
    if (matches(serial, count, at + length)) return { start: at, end: at + length, first: serial, count };
    serial += count;
    at += length - 1;
  }
  return undefined;
}

function wordLength(initial: string): number {
  return ['true', 'false'].find((word) => word.startsWith(initial.toLowerCase()))?.length ?? 0;
}

/** Where the value at a serial number is written. */
export function spanOfBit(text: string, vector: Vector, serial: number): Span {
  const run = vector.runs[lastAtMost(vector.runs, serial, ({ first }) => first)];
  return findInRun(text, run, (first, count) => serial < first + count) ?? vector;
}

export function digitAt(text: string, vector: Vector, offset: number): Digit | undefined {
  const index = lastAtMost(vector.runs, offset, ({ start }) => start);
  const digit =
    index < 0 ? undefined : findInRun(text, vector.runs[index], (_first, _count, end) => offset < end);
  return digit && digit.start <= offset ? digit : undefined;
}

/** Each bit that is written on its own, which those in hex are not. */
export function* singleBits(text: string, vector: Vector): Generator<Digit> {
  for (const run of vector.runs.filter(({ form }) => form !== 'hex')) {
    let bit = findInRun(text, run, () => true);
    for (; bit; bit = findInRun(text, { ...run, start: bit.end, first: bit.first + 1 }, () => true))
      yield bit;
  }
}
