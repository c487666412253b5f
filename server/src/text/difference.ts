import type { Span } from './problem';

/** Whole blocks are compared natively, which is many times as fast as a loop over characters. */
const BLOCK_LENGTHS = [1 << 12, 1 << 6, 1];

function commonLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const block of BLOCK_LENGTHS)
    while (length + block <= most && agree(length, length + block)) length += block;
  return length;
}

/** The stretch of `after` that differs from `before`. All before it and all after it is the same in both. */
export function difference(before: string, after: string): Span {
  const shorter = Math.min(before.length, after.length);
  const start = commonLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  const suffix = commonLength(
    shorter - start,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  return { start, end: after.length - suffix };
}
