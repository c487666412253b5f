// Reduced ordered binary decision diagrams (Bryant, 1986). A node stands for "if the variable at my level then
// high else low". Each operation splits its operands on their top variable, recurses on both halves, and is
// remembered, so it takes at most the product of their sizes while the memos hold.
//
// Invariant: levels rise along every path, and no node has equal children. So a function has just one node.
import { ONE, terminal, UNKNOWN, upper, ZERO, type BddNode, type Level } from './nodes';
import type { BddStore } from './store';

// An operation with two operands is remembered under a third number, which no node can be. That of a junction
// is the complement of the terminal that decides it.
export const AND = -1;
export const OR = -2;
const IMPLIES = -3;

/** What is left of f when the variable at `level`, which is not below f's first, is 0. */
export function lowAt(store: BddStore, f: BddNode, level: Level): BddNode {
  return store.label(f) === level ? store.low(f) : f;
}

export function highAt(store: BddStore, f: BddNode, level: Level): BddNode {
  return store.label(f) === level ? store.high(f) : f;
}

export function junction(store: BddStore, f: BddNode, g: BddNode, kind: typeof AND | typeof OR): BddNode {
  if (f > g) {
    const larger = f;
    f = g;
    g = larger;
  }
  if (f <= ONE) return f === ~kind ? f : g;
  if (f === g) return f;
  const known = store.recall(junction, f, g, kind);
  if (known !== UNKNOWN) return known;
  const fLevel = store.label(f);
  const gLevel = store.label(g);
  const fLow = fLevel <= gLevel ? store.low(f) : f;
  const gLow = gLevel <= fLevel ? store.low(g) : g;
  const fHigh = fLevel <= gLevel ? store.high(f) : f;
  const gHigh = gLevel <= fLevel ? store.high(g) : g;
  const low = junction(store, fLow, gLow, kind);
  const high = junction(store, fHigh, gHigh, kind);
  // An operand often comes out unchanged, and then no search of the store is needed.
  let result: BddNode;
  if (fLevel <= gLevel && low === fLow && high === fHigh) result = f;
  else if (gLevel <= fLevel && low === gLow && high === gHigh) result = g;
  else result = low === high ? low : store.node(fLevel < gLevel ? fLevel : gLevel, low, high);
  return store.remember(f, g, kind, result);
}

/** If f then g else h. */
export function choice(store: BddStore, f: BddNode, g: BddNode, h: BddNode): BddNode {
  if (f <= ONE || g === h) return f === ONE ? g : h;
  if (h === ZERO) return junction(store, f, g, AND);
  if (g === ONE) return junction(store, f, h, OR);
  const known = store.recall(choice, f, g, h);
  if (known !== UNKNOWN) return known;
  const level = upper(store.label(f), upper(store.label(g), store.label(h)));
  const low = choice(store, lowAt(store, f, level), lowAt(store, g, level), lowAt(store, h, level));
  const high = choice(store, highAt(store, f, level), highAt(store, g, level), highAt(store, h, level));
  return store.remember(f, g, h, low === high ? low : store.node(level, low, high));
}

/** It makes no node, and so may be asked of a finished diagram. */
export function implies(store: BddStore, f: BddNode, g: BddNode): boolean {
  return truthOfImplication(store, f, g) === ONE;
}

function truthOfImplication(store: BddStore, f: BddNode, g: BddNode): BddNode {
  if (f === ZERO || g === ONE || f === g) return ONE;
  if (f === ONE || g === ZERO) return ZERO;
  const known = store.recall(truthOfImplication, f, g, IMPLIES);
  if (known !== UNKNOWN) return known;
  const level = upper(store.label(f), store.label(g));
  const holds =
    truthOfImplication(store, lowAt(store, f, level), lowAt(store, g, level)) === ONE &&
    truthOfImplication(store, highAt(store, f, level), highAt(store, g, level)) === ONE;
  return store.remember(f, g, IMPLIES, terminal(holds));
}
