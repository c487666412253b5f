// The monotone function at hand, packed as in core/truth-table.ts, and its extreme points.
import { WORD_DIGITS } from '../digits';

export let arity: u32 = 0;
export let wordCount: u32 = 0;
export let tableAt: u32 = 0;
let usedBits: u32 = 0;

/** Gives where the table ends. */
export function placeTable(at: u32, n: u32): u32 {
  arity = n;
  wordCount = max<u32>(1, (1 << n) / WORD_DIGITS);
  tableAt = at;
  usedBits = u32.MAX_VALUE >> (WORD_DIGITS - min<u32>(1 << n, WORD_DIGITS));
  return at + 4 * wordCount;
}

export function wordAt(index: u32): u32 {
  return load<u32>(tableAt + 4 * index);
}

/** The true points of a word that have no true point just below them, in this word or an earlier one. */
export function minTrueIn(index: u32): u32 {
  const ones = wordAt(index);
  let covered =
    ((ones << 1) & 0xaaaaaaaa) |
    ((ones << 2) & 0xcccccccc) |
    ((ones << 4) & 0xf0f0f0f0) |
    ((ones << 8) & 0xff00ff00) |
    (ones << 16);
  for (let bits = index; bits !== 0 && covered !== ones; bits &= bits - 1)
    covered |= wordAt(index ^ (bits & -bits));
  return ones & ~covered;
}

/** The false points of a word that have no false point just above them, in this word or a later one. */
export function maxFalseIn(index: u32): u32 {
  const zeros = ~wordAt(index) & usedBits;
  let covered =
    ((zeros & 0xaaaaaaaa) >> 1) |
    ((zeros & 0xcccccccc) >> 2) |
    ((zeros & 0xf0f0f0f0) >> 4) |
    ((zeros & 0xff00ff00) >> 8) |
    (zeros >> 16);
  for (let bits = index ^ (wordCount - 1); bits !== 0 && covered !== zeros; bits &= bits - 1)
    covered |= ~wordAt(index | (bits & -bits));
  return zeros & ~covered;
}

/** The serial number of LFMT, or -1 for constant 0. */
export function firstTrue(): i32 {
  for (let index: u32 = 0; index < wordCount; index++)
    if (wordAt(index) !== 0) return index * WORD_DIGITS + ctz(wordAt(index));
  return -1;
}

/** The serial number of LLMF, or -1 for constant 1. */
export function lastFalse(): i32 {
  for (let index = wordCount; index-- > 0;)
    if (wordAt(index) !== usedBits) return index * WORD_DIGITS + 31 - clz(wordAt(index) ^ usedBits);
  return -1;
}
