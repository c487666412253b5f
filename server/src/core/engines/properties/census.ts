// What one or two passes over a finished BDD tell. Counting goes up from the terminals (Bryant, 1986): a node is
// true at the mean of its children's points. Influence also goes down, with the share of the points that arrive.
//
// Invariant: every count is over all the diagram's variables, so a skipped level needs no correction.
import type { Budget } from '../../budget';
import { arrayOf, ONE, UNKNOWN, ZERO, type BddNode } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';
import { BYTES_PER_BIGINT } from '../diagrams/zdd-measures';

/** For each node of a BDD, its true points among all those of the diagram's variables. */
function truePointsByNode({ store, order }: Bdd, budget: Budget): bigint[] {
  budget.requireMemory(store.bytes + 2 * store.size * (BYTES_PER_BIGINT + order.length / 8));
  const counts = [0n, 1n << BigInt(order.length)];
  for (let node = store.first; node < store.size; node++) {
    budget.spend(2 + (order.length >> 8));
    counts.push((counts[store.low(node)] + counts[store.high(node)]) >> 1n);
  }
  return counts;
}

export function countTruePoints(bdd: Bdd, arity: number, budget: Budget): bigint {
  return truePointsByNode(bdd, budget)[bdd.root] << BigInt(arity - bdd.order.length);
}

/** For each level of a monotone BDD, a multiple of the number of points at which its variable decides. */
export function influences(bdd: Bdd, budget: Budget): bigint[] {
  const { store, root, order } = bdd;
  const counts = truePointsByNode(bdd, budget);
  const arrivals = counts.map((_, node) => (node === root ? counts[ONE] : 0n));
  const influence = order.map(() => 0n);
  for (let node = root; node > ONE; node--) {
    budget.spend(8 + (order.length >> 4));
    const half = arrivals[node] >> 1n;
    arrivals[store.low(node)] += half;
    arrivals[store.high(node)] += half;
    influence[store.label(node)] += half * (counts[store.high(node)] - counts[store.low(node)]);
  }
  return influence;
}

export function essentialVariables({ store, order }: Bdd): number[] {
  const used = new Uint8Array(order.length);
  for (let node = store.first; node < store.size; node++) used[store.label(node)] = 1;
  return order.filter((_, level) => used[level]).sort((a, b) => a - b);
}

/** The BDD of the dual is the mirror image, so each node must have its image among the nodes. */
export function isSelfDual({ store, root }: Bdd): boolean {
  const images = arrayOf<BddNode | typeof UNKNOWN>(store.size).fill(UNKNOWN);
  images.set([ONE, ZERO]);
  const assign = (node: BddNode, image: BddNode): boolean => {
    if (images[node] === UNKNOWN) images[node] = image;
    return images[node] === image;
  };
  if (!assign(root, root)) return false;
  for (let node = root; node > ONE; node--) {
    const image = images[node];
    if (image === UNKNOWN || store.label(image) !== store.label(node)) return false;
    if (!assign(store.low(node), store.high(image)) || !assign(store.high(node), store.low(image)))
      return false;
  }
  return true;
}
