// Terms in bulk, by front coding: each is held as the number of literals that it keeps of the one before, and the
// tail that follows those. A depth-first search changes few literals from one term to the next.
//
// Invariant: the first term of a batch keeps nothing, so each batch can be read by itself.
import { PackedTerms } from '../../packed-terms';
import type { Term } from '../../term';

/** Enough that handing a batch on costs little, and few enough to stay in the processor's cache. */
const BATCH_LITERALS = 2 ** 16;

export class Batch {
  readonly tails = new PackedTerms();
  readonly kept: number[] = [];
  /** The number of its terms and of their literals. */
  weight = 0;

  get count(): number {
    return this.tails.count;
  }

  get isFull(): boolean {
    return this.weight >= BATCH_LITERALS;
  }

  /** Adds the term that `source` has from `start` up to `end`. Its first `same` literals are those of the last. */
  add(source: ArrayLike<number>, start: number, end: number, same = 0): void {
    const { tails } = this;
    const kept = tails.count > 0 ? same : 0;
    this.kept[tails.count] = kept;
    tails.add(source, start + kept, end);
    this.weight += 1 + end - start;
  }

  clear(): void {
    this.tails.cutTo(0);
    this.weight = 0;
  }

  /** Each term is the first `size` of `literals`, which the next overwrites. */
  forEach(visit: (literals: readonly number[], size: number) => void): void {
    const { literals, starts, count } = this.tails;
    const term: number[] = [];
    for (let index = 0; index < count; index++) {
      let size = this.kept[index];
      for (let at = starts[index]; at < starts[index + 1]; at++) term[size++] = literals[at];
      visit(term, size);
    }
  }
}

/** None is empty, and the next may overwrite it. */
export type Batches = Iterable<Batch>;

/** Has `fill` add terms to one batch again and again, until it adds none. */
export function* batchesFrom(fill: (batch: Batch) => void): Batches {
  const batch = new Batch();
  fill(batch);
  while (batch.count > 0) {
    yield batch;
    batch.clear();
    fill(batch);
  }
}

export function* termsIn(batches: Batches): Generator<Term> {
  for (const batch of batches) {
    const terms: Term[] = [];
    batch.forEach((literals, size) => terms.push(literals.slice(0, size)));
    yield* terms;
  }
}
