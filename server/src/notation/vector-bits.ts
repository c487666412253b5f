import type { Span } from '../text/problem';
import { lastAtMost } from '../text/search';
import type { BitRun, Vector } from './syntax';

/** The text of one bit, or the hex digit of four. */
export interface Digit extends Span {
  readonly first: number;
  readonly count: number;
}

const SEPARATORS = '_,; \t';

function findInRun(
  text: string,
  run: BitRun,
  matches: (first: number, count: number, at: number) => boolean,
): Digit | undefined {
  if (run.form === 'word') return { start: run.start, end: run.end, first: run.first, count: 1 };
  const count = run.form === 'hex' ? 4 : 1;
  for (let at = run.start, first = run.first; at < run.end; at++) {
    if (SEPARATORS.includes(text[at])) continue;
    if (matches(first, count, at)) return { start: at, end: at + 1, first, count };
    first += count;
  }
  return undefined;
}

/** Where the value at a serial number is written. */
export function spanOfBit(text: string, vector: Vector, serial: number): Span {
  const run = vector.runs[lastAtMost(vector.runs, serial, ({ first }) => first)];
  return findInRun(text, run, (first, count) => serial < first + count) ?? vector;
}

export function digitAt(text: string, vector: Vector, offset: number): Digit | undefined {
  const index = lastAtMost(vector.runs, offset, ({ start }) => start);
  if (index < 0 || offset >= vector.runs[index].end) return undefined;
  return findInRun(text, vector.runs[index], (_first, _count, at) => at === offset);
}

/** Each bit that is written on its own, which those in hex are not. */
export function* singleBits(text: string, vector: Vector): Generator<Digit> {
  for (const { form, start, end, first } of vector.runs) {
    if (form === 'word') yield { start, end, first, count: 1 };
    for (let at = start, serial = first; form === 'binary' && at < end; at++) {
      if (!SEPARATORS.includes(text[at])) yield { start: at, end: at + 1, first: serial++, count: 1 };
    }
  }
}
