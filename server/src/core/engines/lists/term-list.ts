// Primes without negations, listed one by one: two bytes a variable, on a shelf for each size.
//
// Invariant: each term is sorted as it is added. A shelf is sorted only when a page needs it, and nothing is
// added after that.
import FlatQueue from 'flatqueue';
import type { Budget } from '../../budget';
import type { Chances } from '../../chance';
import type { Term } from '../../term';
import { costOfLiteral, type PrimeFilter, type Primes } from '../primes';
import { batchesFrom, termsIn, type Batch, type Batches } from './batches';

/** The terms of one size, end to end. */
class Shelf {
  count = 0;
  private variables = new Uint16Array(32);
  private sorted: Uint32Array | undefined;

  constructor(readonly size: number) {}

  /** Sorts the term by insertion as it is copied: most come short, or nearly in order. */
  add(term: ArrayLike<number>): void {
    const start = this.count++ * this.size;
    if (start + this.size > this.variables.length) {
      const larger = new Uint16Array(2 * (start + this.size));
      larger.set(this.variables);
      this.variables = larger;
    }
    const { variables } = this;
    for (let at = 0; at < this.size; at++) {
      let place = start + at;
      for (; place > start && variables[place - 1] > term[at]; place--)
        variables[place] = variables[place - 1];
      variables[place] = term[at];
    }
  }

  term(index: number): Term {
    const term: number[] = [];
    for (let at = index * this.size; term.length < this.size; at++) term.push(this.variables[at]);
    return term;
  }

  addTo(batch: Batch, index: number): void {
    batch.add(this.variables, index * this.size, (index + 1) * this.size);
  }

  /** The indices of the terms in lexicographic order, by a radix sort from the last place. */
  order(budget: Budget): Uint32Array {
    if (this.sorted) return this.sorted;
    const { variables, size, count } = this;
    let order = new Uint32Array(count).map((_, index) => index);
    let next = new Uint32Array(count);
    const starts = new Uint32Array(2 + variables.reduce((a, b) => Math.max(a, b)));
    for (let at = size - 1; at >= 0 && count > 1; at--) {
      budget.spend((count + starts.length) >> 2);
      starts.fill(0);
      for (let index = 0; index < count; index++) starts[variables[index * size + at] + 1]++;
      for (let variable = 1; variable < starts.length; variable++) starts[variable] += starts[variable - 1];
      for (let place = 0; place < count; place++)
        next[starts[variables[order[place] * size + at]]++] = order[place];
      [order, next] = [next, order];
    }
    return (this.sorted = order);
  }
}

export class TermList implements Primes {
  /** Indexed by size, with holes. */
  private readonly shelves: (Shelf | undefined)[] = [];
  private bytes = 0;

  get count(): bigint {
    return BigInt(this.filledShelves().reduce((count, shelf) => count + shelf.count, 0));
  }

  /** Takes the first `size` variables of `term`, which may come in any order. */
  add(term: ArrayLike<number>, size: number, budget: Budget): void {
    // A shelf may be half empty, and is copied as it grows; sorting takes two indices a term.
    budget.requireMemory((this.bytes += 6 * size + 8));
    (this.shelves[size] ??= new Shelf(size)).add(term);
  }

  countsBySize(): Map<number, bigint> {
    return new Map(this.filledShelves().map(({ size, count }) => [size, BigInt(count)]));
  }

  page(offset: bigint, limit: number, budget: Budget): Term[] {
    const page: Term[] = [];
    let toSkip = Number(offset);
    for (const shelf of this.filledShelves()) {
      for (let place = toSkip; place < shelf.count && page.length < limit; place++) {
        page.push(shelf.term(shelf.order(budget)[place]));
      }
      toSkip = Math.max(0, toSkip - shelf.count);
    }
    return page;
  }

  filter({ minSize = 0, maxSize = Infinity, containing = [] }: PrimeFilter, budget: Budget): TermList {
    const kept = new TermList();
    for (const shelf of this.filledShelves()) {
      if (shelf.size < minSize || shelf.size > maxSize) continue;
      if (containing.length === 0) kept.shelves[shelf.size] = shelf;
      else {
        for (let index = 0; index < shelf.count; index++) {
          budget.spend(shelf.size);
          const term = shelf.term(index);
          if (containing.every((variable) => term.includes(variable))) kept.add(term, shelf.size, budget);
        }
      }
    }
    return kept;
  }

  likeliest(chances: Chances, count: number, budget: Budget): Term[] {
    const costs = chances.map((_, variable) => costOfLiteral(variable, chances));
    // The least likely of those kept is on top, and the next to go.
    const kept = new FlatQueue<Term>();
    for (const term of this.terms()) {
      budget.spend(term.length);
      const likelihood = term.reduce((sum, variable) => sum - costs[variable], 0);
      if (kept.length < count || likelihood > (kept.peekValue() ?? Infinity)) kept.push(term, likelihood);
      if (kept.length > count) kept.pop();
    }
    const terms: Term[] = [];
    for (let term; (term = kept.pop());) terms.push(term);
    return terms.reverse();
  }

  terms(): Iterable<Term> {
    return termsIn(this.batches());
  }

  *batches(): Batches {
    for (const shelf of this.filledShelves()) {
      let index = 0;
      yield* batchesFrom((batch) => {
        while (index < shelf.count && !batch.isFull) shelf.addTo(batch, index++);
      });
    }
  }

  private filledShelves(): Shelf[] {
    return this.shelves.filter((shelf) => shelf !== undefined);
  }
}
