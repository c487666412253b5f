// Zero-suppressed decision diagrams (Minato, 1993) of families of terms. A node's label is an item: twice the
// level of a variable, plus one for its negation.
import type { Literal } from '../../term';
import { ONE, UNKNOWN, ZERO, type Store } from './store';

// Each is the third number of its operation's memos.
const DIFFERENCE = -1;
const UNION = -2;
const UNABSORBED = -3;
const HAVING = -4;
const LACKING = -5;

export function itemAt(level: number, negated = false): number {
  return 2 * level + Number(negated);
}

export function literalOf(item: number, order: readonly number[]): Literal {
  return item & 1 ? ~order[item >> 1] : order[item >> 1];
}

/** The sets of `without`, and those of `within` with `item` added. */
export function family(store: Store, item: number, without: number, within: number): number {
  return within === ZERO ? without : store.node(item, without, within);
}

export function difference(store: Store, f: number, g: number): number {
  if (f === ZERO) return ZERO;
  const item = store.label(f);
  while (store.label(g) < item) g = store.low(g);
  if (f === g) return ZERO;
  if (g === ZERO) return f;
  const known = store.recall(f, g, DIFFERENCE);
  if (known !== UNKNOWN) return known;
  const shared = store.label(g) === item;
  const low = difference(store, store.low(f), shared ? store.low(g) : g);
  const high = shared ? difference(store, store.high(f), store.high(g)) : store.high(f);
  const unchanged = low === store.low(f) && high === store.high(f);
  return store.remember(f, g, DIFFERENCE, unchanged ? f : family(store, item, low, high));
}

export function union(store: Store, f: number, g: number): number {
  if (f === ZERO || f === g) return g;
  if (g === ZERO) return f;
  if (store.label(f) > store.label(g)) return union(store, g, f);
  const known = store.recall(f, g, UNION);
  if (known !== UNKNOWN) return known;
  const shared = store.label(g) === store.label(f);
  const low = union(store, store.low(f), shared ? store.low(g) : g);
  const high = shared ? union(store, store.high(f), store.high(g)) : store.high(f);
  return store.remember(f, g, UNION, store.node(store.label(f), low, high));
}

/** The sets of f that contain no set of g. In neither family does one set contain another. */
export function unabsorbed(store: Store, f: number, g: number): number {
  if (f === ZERO) return ZERO;
  const item = store.label(f);
  while (store.label(g) < item) g = store.low(g);
  if (f === g || g === ONE) return ZERO;
  if (g === ZERO) return f;
  const known = store.recall(f, g, UNABSORBED);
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
export function cofactor(store: Store, f: number, item: number, having: boolean): number {
  if (store.label(f) > item) return having ? ZERO : f;
  if (store.label(f) === item) return having ? store.high(f) : store.low(f);
  const known = store.recall(f, item, having ? HAVING : LACKING);
  if (known !== UNKNOWN) return known;
  const low = cofactor(store, store.low(f), item, having);
  const high = cofactor(store, store.high(f), item, having);
  return store.remember(f, item, having ? HAVING : LACKING, family(store, store.label(f), low, high));
}
