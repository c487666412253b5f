// Reduced ordered binary decision diagrams (Bryant, 1986). A node's label is its level.
import { ONE, UNKNOWN, ZERO, type Store } from './store';

export function decision(store: Store, level: number, low: number, high: number): number {
  return low === high ? low : store.node(level, low, high);
}

/** What is left of f when the variable at `level`, which is not below f's first, is 0. */
export function lowAt(store: Store, f: number, level: number): number {
  return store.label(f) === level ? store.low(f) : f;
}

export function highAt(store: Store, f: number, level: number): number {
  return store.label(f) === level ? store.high(f) : f;
}

/** f ∧ g if `decisive` is ZERO, and f ∨ g if it is ONE. */
export function junction(store: Store, decisive: number, f: number, g: number): number {
  if (f > g) {
    const larger = f;
    f = g;
    g = larger;
  }
  if (f <= ONE) return f === decisive ? f : g;
  if (f === g) return f;
  const known = store.recall(f, g, ~decisive);
  if (known !== UNKNOWN) return known;
  const fLevel = store.label(f);
  const gLevel = store.label(g);
  const fLow = fLevel <= gLevel ? store.low(f) : f;
  const gLow = gLevel <= fLevel ? store.low(g) : g;
  const fHigh = fLevel <= gLevel ? store.high(f) : f;
  const gHigh = gLevel <= fLevel ? store.high(g) : g;
  const low = junction(store, decisive, fLow, gLow);
  const high = junction(store, decisive, fHigh, gHigh);
  // An operand often comes out unchanged, and then no search of the store is needed.
  let result: number;
  if (fLevel <= gLevel && low === fLow && high === fHigh) result = f;
  else if (gLevel <= fLevel && low === gLow && high === gHigh) result = g;
  else result = decision(store, fLevel < gLevel ? fLevel : gLevel, low, high);
  return store.remember(f, g, ~decisive, result);
}

/** If f then g else h. */
export function choice(store: Store, f: number, g: number, h: number): number {
  if (f <= ONE || g === h) return f === ONE ? g : h;
  if (h === ZERO) return junction(store, ZERO, f, g);
  if (g === ONE) return junction(store, ONE, f, h);
  const known = store.recall(f, g, h);
  if (known !== UNKNOWN) return known;
  const level = Math.min(store.label(f), store.label(g), store.label(h));
  const low = choice(store, lowAt(store, f, level), lowAt(store, g, level), lowAt(store, h, level));
  const high = choice(store, highAt(store, f, level), highAt(store, g, level), highAt(store, h, level));
  return store.remember(f, g, h, decision(store, level, low, high));
}

/** Operations with two operands are remembered under a negative third. */
const IMPLIES = -3;

export function implies(store: Store, f: number, g: number): boolean {
  if (f === ZERO || g === ONE || f === g) return true;
  if (f === ONE || g === ZERO) return false;
  const known = store.recall(f, g, IMPLIES);
  if (known !== UNKNOWN) return known === ONE;
  const level = Math.min(store.label(f), store.label(g));
  const holds =
    implies(store, lowAt(store, f, level), lowAt(store, g, level)) &&
    implies(store, highAt(store, f, level), highAt(store, g, level));
  store.remember(f, g, IMPLIES, Number(holds));
  return holds;
}
