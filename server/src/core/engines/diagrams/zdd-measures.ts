// Counts and sizes of the sets of a ZDD, without listing them (Minato, 1993). A node's sets are those of its two
// children, which share none, so each measure is one pass over the nodes, children first.
import type { Budget } from '../../budget';
import { BOTTOM, ZERO, type ZddNode } from './nodes';
import type { Zdd, ZddStore } from './store';

/** What a big integer takes beside its digits, with its place in an array. */
export const BYTES_PER_BIGINT = 40;

/** Extends `counts`, which has the number of sets under each node, to the nodes that the store has gained. */
export function countSets(store: ZddStore, budget: Budget, counts = [0n, 1n]): bigint[] {
  let bits = 64n;
  let bound = 1n << bits;
  for (let node = store.numbered(counts.length); node < store.size; node++) {
    const count = counts[store.low(node)] + counts[store.high(node)];
    while (count >= bound) bound = 1n << (bits += 64n);
    budget.spend();
    budget.requireMemory(store.bytes + node * (BYTES_PER_BIGINT + Number(bits) / 8));
    counts.push(count);
  }
  return counts;
}

/** For each node, the sizes of its smallest and largest sets. */
export interface SizeRanges {
  readonly shortest: Int32Array;
  readonly longest: Int32Array;
}

export function sizeRanges(store: ZddStore): SizeRanges {
  const shortest = new Int32Array(store.size);
  const longest = new Int32Array(store.size);
  shortest[ZERO] = BOTTOM;
  longest[ZERO] = -1;
  for (let node = store.first; node < store.size; node++) {
    shortest[node] = Math.min(shortest[store.low(node)], shortest[store.high(node)] + 1);
    longest[node] = Math.max(longest[store.low(node)], longest[store.high(node)] + 1);
  }
  return { shortest, longest };
}

/** A node's counts, from its shortest size up, are the digits of one integer, in a base above `total`. */
export function countSetsBySize(
  { store, root }: Zdd,
  { shortest, longest }: SizeRanges,
  total: bigint,
  budget: Budget,
): Map<number, bigint> {
  const width = total.toString(2).length;
  const packed = [0n, 1n];
  const shifted = (child: ZddNode, sizes: number): bigint =>
    child === ZERO ? 0n : packed[child] << BigInt(sizes * width);
  let bytes = store.bytes;
  for (let node = store.first; node < store.size; node++) {
    const digitBytes = ((longest[node] - shortest[node] + 1) * width) / 8;
    budget.spend(4 + (digitBytes >> 6));
    budget.requireMemory((bytes += BYTES_PER_BIGINT + digitBytes));
    const low = store.low(node);
    const high = store.high(node);
    packed.push(
      shifted(low, shortest[low] - shortest[node]) + shifted(high, shortest[high] + 1 - shortest[node]),
    );
  }
  const counts = new Map<number, bigint>();
  for (let size = shortest[root], rest = packed[root]; rest > 0n; size++, rest >>= BigInt(width)) {
    const count = BigInt.asUintN(width, rest);
    if (count > 0n) counts.set(size, count);
  }
  return counts;
}
