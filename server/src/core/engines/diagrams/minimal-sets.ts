// Builds the primes of a circuit of monotone gates bottom up, as ZDDs, with no BDD: an *or* is the union of two
// families and an *and* their product (Minato, 1993), each without the sets that another absorbs. It drops long
// terms at each step, and so finds the short primes of a function that has too many in all.
//
// Invariant: each family is just the primes of its step that have at most `maxSize` items. Dropping is safe, as a
// long set neither absorbs a short one nor is part of one.
import type { Form } from '../../term';
import type { Algebra } from './construction';
import { itemAt, ONE, terminal, UNKNOWN, ZERO, type Item, type ZddNode } from './nodes';
import type { ZddStore } from './store';
import { family, unabsorbed, union } from './zdd';

const UNBOUNDED = 0x3fffffff;

/** The minimal sets of two families of minimal sets. */
function either(store: ZddStore, f: ZddNode, g: ZddNode): ZddNode {
  const kept = unabsorbed(store, f, g);
  return union(store, kept, unabsorbed(store, g, kept));
}

/** The minimal unions of a set of f and a set of g that have at most `maxSize` items. */
function both(store: ZddStore, f: ZddNode, g: ZddNode, maxSize: number): ZddNode {
  if (f === ZERO || g === ZERO) return ZERO;
  if (f === ONE && g === ONE) return ONE;
  if (maxSize === 0) return ZERO;
  if (store.label(f) > store.label(g)) return both(store, g, f, maxSize);
  if (maxSize === UNBOUNDED && (g === ONE || f === g)) return f;
  const known = store.recall(both, f, g, maxSize);
  if (known !== UNKNOWN) return known;
  const item = store.label(f);
  const smaller = maxSize === UNBOUNDED ? maxSize : maxSize - 1;
  const gLow = store.label(g) === item ? store.low(g) : g;
  const low = both(store, store.low(f), gLow, maxSize);
  let high = both(store, store.high(f), gLow, smaller);
  if (gLow !== g) {
    high = either(store, high, both(store, store.high(f), store.high(g), smaller));
    high = either(store, high, both(store, store.low(f), store.high(g), smaller));
  }
  return store.remember(f, g, maxSize, family(store, item, low, unabsorbed(store, high, low)));
}

export function minimalSetsAlgebra(form: Form, maxSize: number): Algebra<ZddNode, Item> {
  const bound = Math.min(maxSize, UNBOUNDED);
  const dual = form === 'implicates';
  return {
    constant: (value) => terminal(value !== dual),
    variable: (store, level) => (bound > 0 ? store.node(itemAt(level), ZERO, ONE) : ZERO),
    choice: (store, condition, high, low) =>
      either(store, both(store, condition, dual ? low : high, bound), dual ? high : low),
  };
}
