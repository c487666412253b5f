import type { Term } from './term';

/** Terms end to end in one array, for lists so long that an array for each would be most of the work. */
export class PackedTerms implements Iterable<Term> {
  /** Term i has the `literals` from `starts[i]` up to `starts[i + 1]`. Both arrays may have room to spare. */
  constructor(
    public literals: Int32Array = new Int32Array(16),
    public starts: Int32Array = new Int32Array(16),
    public count = 0,
  ) {}

  static of(terms: readonly Term[]): PackedTerms {
    const packed = new PackedTerms();
    for (const term of terms) packed.add(term, 0, term.length);
    return packed;
  }

  /** The number of literals in all terms. */
  get size(): number {
    return this.starts[this.count];
  }

  sizeOf(index: number): number {
    return this.starts[index + 1] - this.starts[index];
  }

  /** Adds the term that `source` has from `start` up to `end`. */
  add(source: ArrayLike<number>, start: number, end: number): void {
    let size = this.size;
    if (size + end - start > this.literals.length) this.literals = grown(this.literals, size + end - start);
    if (this.count + 2 > this.starts.length) this.starts = grown(this.starts, this.count + 2);
    const { literals } = this;
    for (let at = start; at < end; at++) literals[size++] = source[at];
    this.starts[++this.count] = size;
  }

  clear(): void {
    this.count = 0;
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
