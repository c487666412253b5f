// The literals that a depth-first search has chosen, kept in variable order, so that no term need be sorted when it
// is found. A literal goes in by one step of an insertion sort, and comes out by undoing that step.
//
// Invariant: the last literal that was pushed stands at `places[size − 1]`.
import { variableOf, type Literal } from '../../term';

/** A batch, or packed terms, which have no use for `same`. */
export interface TermSink {
  add(source: Int32Array, start: number, end: number, same: number): void;
}

export class SortedStack {
  size = 0;
  private readonly literals: Int32Array;
  private readonly places: Int32Array;
  /** How many literals have kept their places since the last term was added. */
  private intact = 0;

  constructor(capacity: number) {
    this.literals = new Int32Array(capacity);
    this.places = new Int32Array(capacity);
  }

  push(literal: Literal): void {
    const { literals } = this;
    const variable = variableOf(literal);
    let place = this.size;
    for (; place > 0 && variableOf(literals[place - 1]) > variable; place--)
      literals[place] = literals[place - 1];
    literals[place] = literal;
    this.places[this.size++] = place;
    if (place < this.intact) this.intact = place;
  }

  /** Keeps at most the `size` literals that were pushed first. */
  cutTo(size: number): void {
    const { literals, places } = this;
    while (this.size > size) {
      const last = --this.size;
      if (places[last] < this.intact) this.intact = places[last];
      for (let place = places[last]; place < last; place++) literals[place] = literals[place + 1];
    }
  }

  /** A sink that is not empty must have had its last term from the call before. */
  addTo(sink: TermSink): void {
    sink.add(this.literals, 0, this.size, this.intact);
    this.intact = this.size;
  }
}
