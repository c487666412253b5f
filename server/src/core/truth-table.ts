import { countOnes, lowestOne } from './bits';
import type { Bit } from './point';

/**
 * A packed truth vector. The value at serial number p is bit p % 32 of word ⌊p / 32⌋,
 * so 0001 is the word 0b1000. Bits past the end of a short table are 0.
 */
export interface TruthTable {
  readonly arity: number;
  readonly words: Int32Array;
}

export const WORD_ARITY = 5;
const ASCII = new TextDecoder();

/** For each of the five low bits of a serial number, the positions in a word that have it set. */
export const POSITIONS_WITH_BIT: readonly number[] = [
  0xaaaaaaaa | 0,
  0xcccccccc | 0,
  0xf0f0f0f0 | 0,
  0xff00ff00 | 0,
  0xffff0000 | 0,
];

/** The bits of a word that a table of this arity uses. */
export function usedBits(arity: number): number {
  return arity >= WORD_ARITY ? -1 : (1 << (1 << arity)) - 1;
}

export function constantTable(arity: number, value: Bit): TruthTable {
  const words = new Int32Array(1 << Math.max(0, arity - WORD_ARITY));
  return { arity, words: value ? words.fill(usedBits(arity)) : words };
}

export function tabulate(arity: number, isTrue: (serial: number) => boolean): TruthTable {
  const table = constantTable(arity, 0);
  for (let serial = 0; serial < 1 << arity; serial++) {
    if (isTrue(serial)) setTrue(table, serial);
  }
  return table;
}

export function valueAt({ words }: TruthTable, serial: number): Bit {
  return ((words[serial >>> 5] >>> (serial & 31)) & 1) as Bit;
}

export function setTrue({ words }: TruthTable, serial: number): void {
  words[serial >>> 5] |= 1 << (serial & 31);
}

/** Visits each word that has points of a cube, with their mask. `cube` starts with one of `0 1 -` for each variable. */
export function forEachWordOfCube(
  cube: string,
  arity: number,
  visit: (index: number, mask: number) => void,
): void {
  let [mask, fixed, free] = [usedBits(arity), 0, 0];
  for (let bit = 0; bit < arity; bit++) {
    const symbol = cube[arity - 1 - bit];
    if (bit < WORD_ARITY)
      mask &= symbol === '-' ? -1 : symbol === '1' ? POSITIONS_WITH_BIT[bit] : ~POSITIONS_WITH_BIT[bit];
    else if (symbol === '1') fixed |= 1 << (bit - WORD_ARITY);
    else if (symbol === '-') free |= 1 << (bit - WORD_ARITY);
  }
  for (let subset = free; ; subset = (subset - 1) & free) {
    visit(fixed | subset, mask);
    if (subset === 0) return;
  }
}

/** The length of `vector` is a power of two. A `?` in it counts as 1. */
export function tableFromVector(vector: string): TruthTable {
  const table = constantTable(Math.log2(vector.length), 0);
  const { words } = table;
  // The codes of '1' and '?' are odd, and that of '0' even.
  for (let at = 0; at < vector.length; at++) words[at >>> 5] |= (vector.charCodeAt(at) & 1) << (at & 31);
  return table;
}

export function vectorOf(table: TruthTable): string {
  const digits = new Uint8Array(1 << table.arity);
  for (let serial = 0; serial < digits.length; serial++) digits[serial] = 0x30 + valueAt(table, serial);
  return ASCII.decode(digits);
}

/** With `?` at the points of `open`. */
export function partialVectorOf(table: TruthTable, open: TruthTable | undefined): string {
  const vector = vectorOf(table);
  return open ? vector.replace(/./g, (bit, serial: number) => (valueAt(open, serial) ? '?' : bit)) : vector;
}

export function countTrue({ words }: TruthTable): number {
  return words.reduce((count, word) => count + countOnes(word), 0);
}

/** The serial numbers of the true points, ascending. */
export function* trueSerials({ words }: TruthTable): Generator<number> {
  for (let index = 0; index < words.length; index++) {
    for (let word = words[index]; word !== 0; word &= word - 1) yield index * 32 + lowestOne(word);
  }
}

export function complement({ arity, words }: TruthTable): TruthTable {
  const used = usedBits(arity);
  return { arity, words: words.map((word) => ~word & used) };
}

export function intersection({ arity, words }: TruthTable, other: TruthTable): TruthTable {
  return { arity, words: words.map((word, at) => word & other.words[at]) };
}

/** The vector read backwards: f(¬x). */
export function reverse({ arity, words }: TruthTable): TruthTable {
  const inWord = POSITIONS_WITH_BIT.slice(0, arity);
  const mirror = (word: number): number =>
    inWord.reduce((w, high, bit) => ((w & high) >>> (1 << bit)) | ((w & ~high) << (1 << bit)), word);
  return { arity, words: words.map(mirror).reverse() };
}

export function dualTable(table: TruthTable): TruthTable {
  return complement(reverse(table));
}
