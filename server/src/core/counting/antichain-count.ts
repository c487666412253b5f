import { LRUCache } from 'lru-cache';
import { countOnes, lowestOne } from '../bits';
import {
  addElement,
  comparabilities,
  elementsOf,
  emptySet,
  type ElementSet,
  type Poset,
} from '../generation/poset';
import { unwind, type Recursion } from '../recursion';

const CACHE_BYTES = 2 ** 27;
const BYTES_PER_ENTRY = 128;

const without = (set: ElementSet, others: ElementSet): ElementSet =>
  set.map((word, index) => word & ~others[index]);

function countCommon(a: ElementSet, b: ElementSet): number {
  let count = 0;
  for (let index = 0; index < a.length; index++) count += countOnes(a[index] & b[index]);
  return count;
}

/** The largest parts of a set such that no element of one is comparable with an element of another. */
function* components(set: ElementSet, comparable: readonly ElementSet[]): Generator<ElementSet> {
  const rest = set.slice();
  for (const seed of elementsOf(set)) {
    if (!(rest[seed >> 5] & (1 << (seed & 31)))) continue;
    const part = emptySet(comparable.length);
    const reached = [seed];
    for (const element of reached) {
      for (let index = 0; index < rest.length; index++) {
        const found = rest[index] & comparable[element][index];
        part[index] |= found;
        rest[index] ^= found;
        for (let bits = found; bits !== 0; bits &= bits - 1) reached.push(32 * index + lowestOne(bits));
      }
    }
    yield part;
  }
}

/**
 * Counts without listing. Independent parts multiply; within a part, an antichain either has the element that is
 * comparable with the most others, or has not. The problem is #P-complete, so a tangled poset still takes long.
 */
export function countAntichains(poset: Poset): bigint {
  const comparable = comparabilities(poset);
  const known = new LRUCache<string, bigint>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (_, key) => BYTES_PER_ENTRY + 2 * key.length,
  });

  function* countSet(set: ElementSet): Recursion<bigint> {
    let product = 1n;
    for (const part of components(set, comparable)) {
      const key = String.fromCharCode(...new Uint16Array(part.buffer));
      const count = known.get(key) ?? (yield countPart(part));
      known.set(key, count);
      product *= count;
    }
    return product;
  }

  function* countPart(part: ElementSet): Recursion<bigint> {
    const elements = elementsOf(part);
    const degrees = elements.map((element) => countCommon(part, comparable[element]));
    const highest = degrees.reduce((a, b) => Math.max(a, b));
    const best = elements.filter((_, at) => degrees[at] === highest);
    // An element that is comparable with all others is in one antichain, its own.
    if (highest === elements.length)
      return BigInt(best.length) + (yield countSet(without(part, setOf(best))));
    // The middle one of equals tends to cut a long poset in two.
    const pivot = best[best.length >> 1];
    return (
      (yield countSet(without(part, setOf([pivot])))) + (yield countSet(without(part, comparable[pivot])))
    );
  }

  function setOf(elements: Iterable<number>): ElementSet {
    const set = emptySet(poset.length);
    for (const element of elements) addElement(set, element);
    return set;
  }

  return unwind(countSet(setOf(poset.keys())));
}
