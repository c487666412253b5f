// Tells whether a term is among some packed ones, by a hash table with linear probing.
//
// Invariant: at most half of the slots are taken, so each probe ends at a free one.
import type { PackedTerms } from '../../packed-terms';

const FREE = -1;

function hashOf(source: ArrayLike<number>, start: number, end: number): number {
  let hash = 0x2545f491;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

export class TermLookup {
  private readonly slots: Int32Array;

  /** It starts empty, and has room for `most` of the terms. */
  constructor(
    private readonly terms: PackedTerms,
    most: number,
  ) {
    this.slots = new Int32Array(2 ** (33 - Math.clz32(most))).fill(FREE);
  }

  /** Takes in one of the terms, or returns false if it has an equal one. */
  admit(index: number): boolean {
    const { literals, starts } = this.terms;
    const slot = this.slotOf(literals, starts[index], starts[index + 1]);
    if (this.slots[slot] !== FREE) return false;
    this.slots[slot] = index;
    return true;
  }

  /** Whether it has the term of the first `size` of `literals`, in that order. */
  has(literals: ArrayLike<number>, size: number): boolean {
    return this.slots[this.slotOf(literals, 0, size)] !== FREE;
  }

  private slotOf(source: ArrayLike<number>, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = hashOf(source, start, end) & mask;
    while (slots[slot] !== FREE && !this.isEqual(slots[slot], source, start, end)) slot = (slot + 1) & mask;
    return slot;
  }

  private isEqual(index: number, source: ArrayLike<number>, start: number, end: number): boolean {
    const { literals, starts } = this.terms;
    if (this.terms.sizeOf(index) !== end - start) return false;
    for (let at = start, own = starts[index]; at < end; at++)
      if (source[at] !== literals[own++]) return false;
    return true;
  }
}
