// What one pass over a finished BDD tells: its true points, the variables that it tests, and its mirror image.
import type { Budget } from '../../budget';
import { arrayOf, ONE, UNKNOWN, ZERO, type BddNode } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';
import { evenChances, valuesByNode } from '../measures/integer-fold';

export function countTruePoints(bdd: Bdd, arity: number, budget: Budget): bigint {
  return valuesByNode(bdd, evenChances(bdd), budget)[bdd.root] << BigInt(arity - bdd.order.length);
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
