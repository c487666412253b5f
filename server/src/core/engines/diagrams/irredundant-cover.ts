// A DNF between two functions, of primes of which none can be dropped (Morreale, 1970; Minato, 1992). Terms with ¬x
// cover what only they can, and so do terms with x. Terms without either cover the rest.
//
// Invariant: in each call `lower` implies `upper`, and the result lies between them.
import type { Budget } from '../../budget';
import { unwind, type Recursion } from '../../recursion';
import { AND, choice, highAt, junction, lowAt, OR } from './bdd';
import { arrayOf, itemAt, ONE, upper as upperLevel, ZERO, type BddNode, type ZddNode } from './nodes';
import { finished, Store, type Bdd, type BddStore, type Zdd, type ZddStore } from './store';
import { family } from './zdd';

interface Dnf {
  readonly terms: ZddNode;
  readonly points: BddNode;
}

const BYTES_PER_MEMO = 120;
/** More nodes than a store can have. */
const KEY_BASE = 2 ** 26;

function copyInto(target: BddStore, { store, root }: Bdd): BddNode {
  const copies = arrayOf<BddNode>(store.size).fill(ONE, ONE);
  for (let node = store.first; node < store.size; node++)
    copies[node] = target.node(store.label(node), copies[store.low(node)], copies[store.high(node)]);
  return copies[root];
}

/** The order of `atLeast` starts with that of `atMost`. */
export function irredundantCover(atLeast: Bdd, atMost: Bdd, budget: Budget): Zdd {
  const store: BddStore = new Store(budget);
  const terms: ZddStore = new Store(budget);
  const known = new Map<number, Dnf>();
  const without = (f: BddNode, g: BddNode): BddNode => choice(store, g, ZERO, f);

  function* between(lower: BddNode, upper: BddNode): Recursion<Dnf> {
    if (lower === ZERO) return { terms: ZERO, points: ZERO };
    if (upper === ONE) return { terms: ONE, points: ONE };
    const remembered = known.get(lower * KEY_BASE + upper);
    if (remembered) return remembered;
    budget.spend(16);
    budget.requireMemory(store.bytes + known.size * BYTES_PER_MEMO);
    const level = upperLevel(store.label(lower), store.label(upper));
    const [lower0, lower1] = [lowAt(store, lower, level), highAt(store, lower, level)];
    const [upper0, upper1] = [lowAt(store, upper, level), highAt(store, upper, level)];
    const off = yield between(without(lower0, upper1), upper0);
    const on = yield between(without(lower1, upper0), upper1);
    const rest = junction(store, without(lower0, off.points), without(lower1, on.points), OR);
    const free = yield between(rest, junction(store, upper0, upper1, AND));
    const [low, high] = [off, on].map(({ points }) => junction(store, points, free.points, OR));
    const dnf = {
      terms: family(
        terms,
        itemAt(level),
        family(terms, itemAt(level, true), free.terms, off.terms),
        on.terms,
      ),
      points: low === high ? low : store.node(level, low, high),
    };
    known.set(lower * KEY_BASE + upper, dnf);
    return dnf;
  }

  const found = unwind(between(copyInto(store, atLeast), copyInto(store, atMost)));
  return finished(terms, found.terms, atLeast.order);
}
