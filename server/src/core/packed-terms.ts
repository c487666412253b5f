import type { Literal, Term } from './term';

const FIRST_CAPACITY = 16;

/** Terms end to end in one array, for lists so long that an array for each would be most of the work. */
export class PackedTerms implements Iterable<Term> {
  /** Term i has the `literals` from `starts[i]` up to `starts[i + 1]`. Both arrays may have room to spare. */
  literals: Int32Array;
  starts: Int32Array = new Int32Array(FIRST_CAPACITY);
  count = 0;
  /** The number of literals in all terms, the open one included. */
  size = 0;

  constructor(expectedSize = FIRST_CAPACITY) {
    this.literals = new Int32Array(expectedSize);
  }

  static of(terms: readonly Term[]): PackedTerms {
    const packed = new PackedTerms();
    for (const term of terms) packed.add(term, 0, term.length);
    return packed;
  }

  get hasOpenTerm(): boolean {
    return this.size > this.starts[this.count];
  }

  sizeOf(index: number): number {
    return this.starts[index + 1] - this.starts[index];
  }

  /** Adds a literal to the open term, which counts only once it is closed. */
  push(literal: Literal): void {
    if (this.size === this.literals.length) this.literals = grown(this.literals, this.size + 1);
    this.literals[this.size++] = literal;
  }

  close(): void {
    if (this.count + 2 > this.starts.length) this.starts = grown(this.starts, this.count + 2);
    this.starts[++this.count] = this.size;
  }

  /** Adds the term that `source` has from `start` up to `end`. */
  add(source: ArrayLike<number>, start: number, end: number): void {
    let { size } = this;
    if (size + end - start > this.literals.length) this.literals = grown(this.literals, size + end - start);
    const { literals } = this;
    for (let at = start; at < end; at++) literals[size++] = source[at];
    this.size = size;
    this.close();
  }

  /** Keeps the first `count` terms. */
  cutTo(count: number): void {
    this.count = count;
    this.size = this.starts[count];
  }

  /** Whether the test holds for the index of each term. */
  every(test: (index: number) => boolean): boolean {
    for (let index = 0; index < this.count; index++) if (!test(index)) return false;
    return true;
  }

  term(index: number): Term {
    const { literals, starts } = this;
    const term: number[] = [];
    for (let at = starts[index]; at < starts[index + 1]; at++) term.push(literals[at]);
    return term;
  }

  *[Symbol.iterator](): Generator<Term> {
    for (let index = 0; index < this.count; index++) yield this.term(index);
  }
}

function grown(array: Int32Array, needed: number): Int32Array {
  const larger = new Int32Array(2 * needed);
  larger.set(array);
  return larger;
}
