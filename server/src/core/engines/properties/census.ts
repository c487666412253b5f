import type { Budget } from '../../budget';
import { ONE, ZERO, type Diagram } from '../diagrams/store';
import { BYTES_PER_BIGINT } from '../diagrams/zdd-measures';

/** For each node of a BDD, its true points among all those of the diagram's variables. */
function truePointsByNode({ store, order }: Diagram, budget: Budget): bigint[] {
  budget.requireMemory(store.bytes + 2 * store.size * (BYTES_PER_BIGINT + order.length / 8));
  const counts = [0n, 1n << BigInt(order.length)];
  for (let node = ONE + 1; node < store.size; node++) {
    budget.spend(2 + (order.length >> 8));
    counts.push((counts[store.low(node)] + counts[store.high(node)]) >> 1n);
  }
  return counts;
}

export function countTruePoints(bdd: Diagram, arity: number, budget: Budget): bigint {
  return truePointsByNode(bdd, budget)[bdd.root] << BigInt(arity - bdd.order.length);
}

/** For each level of a monotone BDD, a multiple of the number of points at which its variable decides. */
export function influences(bdd: Diagram, budget: Budget): bigint[] {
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

export function essentialVariables({ store, order }: Diagram): number[] {
  const used = new Uint8Array(order.length);
  for (let node = ONE + 1; node < store.size; node++) used[store.label(node)] = 1;
  return order.filter((_, level) => used[level]).sort((a, b) => a - b);
}

/** The BDD of the dual is the mirror image, so each node must have its image among the nodes. */
export function isSelfDual({ store, root }: Diagram): boolean {
  const images = new Int32Array(store.size).fill(-1);
  images.set([ONE, ZERO]);
  const assign = (node: number, image: number): boolean => {
    if (images[node] < 0) images[node] = image;
    return images[node] === image;
  };
  if (!assign(root, root)) return false;
  for (let node = root; node > ONE; node--) {
    const image = images[node];
    if (store.label(image) !== store.label(node)) return false;
    if (!assign(store.low(node), store.high(image)) || !assign(store.high(node), store.low(image)))
      return false;
  }
  return true;
}
