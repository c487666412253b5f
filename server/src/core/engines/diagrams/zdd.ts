// Zero-suppressed decision diagrams (Minato, 1993) of families of terms. A node stands for the sets of its low
// child, and those of its high child with its item added. Each operation splits on the top item, recurses, and is
// remembered. `unabsorbed` is the "without" of Rauzy (1993).
//
// Invariant: items rise along every path, and no high child is ZERO. So a family has just one node, and an item
// that a path skips is absent from its set.
import type { Literal } from '../../term';
import { levelOfItem, ONE, UNKNOWN, ZERO, type Item, type ZddNode } from './nodes';
import type { ZddStore } from './store';

// Each is the third number of its operation's memos.
const DIFFERENCE = -1;
const UNION = -2;
const UNABSORBED = -3;
export const HAVING = -4;
export const LACKING = -5;

export function literalOf(item: Item, order: readonly number[]): Literal {
  const variable = order[levelOfItem(item)];
  return item & 1 ? ~variable : variable;
}

/** The sets of `without`, and those of `within` with `item` added. */
export function family(store: ZddStore, item: Item, without: ZddNode, within: ZddNode): ZddNode {
  return within === ZERO ? without : store.node(item, without, within);
}

export function difference(store: ZddStore, f: ZddNode, g: ZddNode): ZddNode {
  if (f === ZERO) return ZERO;
  const item = store.label(f);
  while (store.label(g) < item) g = store.low(g);
  if (f === g) return ZERO;
  if (g === ZERO) return f;
  const known = store.recall(difference, f, g, DIFFERENCE);
  if (known !== UNKNOWN) return known;
  const shared = store.label(g) === item;
  const low = difference(store, store.low(f), shared ? store.low(g) : g);
  const high = shared ? difference(store, store.high(f), store.high(g)) : store.high(f);
  const unchanged = low === store.low(f) && high === store.high(f);
  return store.remember(f, g, DIFFERENCE, unchanged ? f : family(store, item, low, high));
}

export function union(store: ZddStore, f: ZddNode, g: ZddNode): ZddNode {
  if (f === ZERO || f === g) return g;
  if (g === ZERO) return f;
  if (store.label(f) > store.label(g)) return union(store, g, f);
  const known = store.recall(union, f, g, UNION);
  if (known !== UNKNOWN) return known;
  const shared = store.label(g) === store.label(f);
  const low = union(store, store.low(f), shared ? store.low(g) : g);
  const high = shared ? union(store, store.high(f), store.high(g)) : store.high(f);
  return store.remember(f, g, UNION, store.node(store.label(f), low, high));
}

/** The sets of f that contain no set of g. In neither family does one set contain another. */
export function unabsorbed(store: ZddStore, f: ZddNode, g: ZddNode): ZddNode {
  if (f === ZERO) return ZERO;
  const item = store.label(f);
  while (store.label(g) < item) g = store.low(g);
  if (f === g || g === ONE) return ZERO;
  if (g === ZERO) return f;
  const known = store.recall(unabsorbed, f, g, UNABSORBED);
  if (known !== UNKNOWN) return known;
  const shared = store.label(g) === item;
  const lacking = shared ? store.low(g) : g;
  const low = unabsorbed(store, store.low(f), lacking);
  const high = unabsorbed(
    store,
    shared ? unabsorbed(store, store.high(f), store.high(g)) : store.high(f),
    lacking,
  );
  return store.remember(f, g, UNABSORBED, family(store, item, low, high));
}

/** The sets of f that have `item`, with it taken out; or else those that lack it. */
export function cofactor(
  store: ZddStore,
  f: ZddNode,
  item: Item,
  side: typeof HAVING | typeof LACKING,
): ZddNode {
  if (store.label(f) > item) return side === HAVING ? ZERO : f;
  if (store.label(f) === item) return side === HAVING ? store.high(f) : store.low(f);
  const known = store.recall(cofactor, f, item, side);
  if (known !== UNKNOWN) return known;
  const low = cofactor(store, store.low(f), item, side);
  const high = cofactor(store, store.high(f), item, side);
  return store.remember(f, item, side, family(store, store.label(f), low, high));
}
