import { highestOne } from '../bits';
import { comparabilities, type ElementSet, type Poset } from './poset';

/**
 * Gen on the matrix of any poset. P_n has no ones left of its diagonal; here elements come in any order, so a row
 * is joined together with its column. The rows on the stack are the antichain, ascending; it is overwritten.
 */
export function* antichains(poset: Poset): Generator<readonly number[]> {
  const rows = comparabilities(poset);
  const antichain: number[] = [];
  /** At each depth, the disjunction of the rows so far. */
  const joined = [new Int32Array(rows.at(0)?.length ?? 0)];
  yield antichain;
  for (let before = rows.length; ;) {
    const depth = antichain.length;
    const zero = lastZero(joined[depth], before);
    if (zero > (antichain.at(-1) ?? -1)) {
      const [old, row] = [joined[depth], rows[zero]];
      const next = (joined[depth + 1] ??= old.slice());
      for (let index = 0; index < old.length; index++) next[index] = old[index] | row[index];
      antichain.push(zero);
      yield antichain;
      before = rows.length;
    } else {
      const left = antichain.pop();
      if (left === undefined) return;
      before = left;
    }
  }
}

/** The last element before `end` that the set lacks, or -1. */
function lastZero(set: ElementSet, end: number): number {
  let mask = -1 >>> (-end & 31);
  for (let index = (end - 1) >> 5; index >= 0; index--, mask = -1) {
    const zeros = ~set[index] & mask;
    if (zeros !== 0) return 32 * index + highestOne(zeros);
  }
  return -1;
}
