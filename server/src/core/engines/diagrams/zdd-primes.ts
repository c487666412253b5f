// Primes held as a ZDD, in any order of the variables. A filter copies the paths that pass it. A page skips whole
// sizes by their counts, and then lists the sets of one size at a time.
//
// Invariant: the diagram is only read. Each question builds in a store of its own, so one that fails harms none.
import { refusingOverflow, type Budget } from '../../budget';
import type { Chances } from '../../chance';
import type { Term } from '../../term';
import type { Batches } from '../lists/batches';
import type { PrimeFilter, Primes } from '../primes';
import { Portion } from '../race';
import { arrayOf, levelOfItem, ONE, UNKNOWN, ZERO, type ZddNode } from './nodes';
import { finished, Store, type Zdd, type ZddStore } from './store';
import { family } from './zdd';
import { likeliestSets } from './zdd-likeliest';
import { batchesOf, lexicographicPage, termsOf } from './zdd-listing';
import { countSets, countSetsBySize, sizeRanges, type SizeRanges } from './zdd-measures';

/** The sets that have a literal of each of these variables. */
function havingAll({ store, root, order }: Zdd, variables: readonly number[], budget: Budget): Zdd {
  const wanted = new Set(variables);
  /** How many of the variables lie above each level. An edge that skips one leads to no set that has it. */
  const above = [0];
  order.forEach((variable, level) => above.push(above[level] + Number(wanted.has(variable))));
  const target: ZddStore = new Store(budget);
  const kept = arrayOf<ZddNode>(store.size).fill(ONE, ONE, ONE + 1);
  const reached = (node: ZddNode, found: number): ZddNode =>
    found === (node <= ONE ? wanted.size : above[levelOfItem(store.label(node))]) ? kept[node] : ZERO;
  for (let node = store.first; node < store.size; node++) {
    budget.spend();
    const level = levelOfItem(store.label(node));
    const low = reached(store.low(node), above[level]);
    kept[node] = family(target, store.label(node), low, reached(store.high(node), above[level + 1]));
  }
  return finished(target, reached(root, 0), order);
}

export class ZddPrimes implements Primes {
  readonly count: bigint;
  private readonly ranges: SizeRanges;
  private bySize: Map<number, bigint> | undefined;

  constructor(
    private readonly zdd: Zdd,
    budget: Budget,
  ) {
    this.count = countSets(zdd.store, budget)[zdd.root];
    this.ranges = sizeRanges(zdd.store);
  }

  countsBySize(budget: Budget): Map<number, bigint> {
    return new Map((this.bySize ??= countSetsBySize(this.zdd, this.ranges, this.count, budget)));
  }

  page(offset: bigint, limit: number, budget: Budget): Term[] {
    let page: Term[] = [];
    let toSkip = offset;
    // The first page, which every hover asks for, needs no counts.
    const counts = offset > 0n ? this.countsBySize(budget) : undefined;
    const { shortest, longest } = this.ranges;
    for (let size = shortest[this.zdd.root]; size <= longest[this.zdd.root] && page.length < limit; size++) {
      const count = counts && (counts.get(size) ?? 0n);
      if (count !== undefined && toSkip >= count) {
        toSkip -= count;
        continue;
      }
      page = page.concat(
        refusingOverflow(() =>
          lexicographicPage(this.ofSizes(size, size, budget), toSkip, limit - page.length, budget),
        ),
      );
      toSkip = 0n;
    }
    return page;
  }

  filter({ minSize = 0, maxSize = Infinity, containing = [] }: PrimeFilter, budget: Budget): ZddPrimes {
    const sized = refusingOverflow(() => this.ofSizes(minSize, maxSize, budget));
    return new ZddPrimes(containing.length > 0 ? havingAll(sized, containing, budget) : sized, budget);
  }

  likeliest(chances: Chances, count: number, budget: Budget): Term[] {
    return likeliestSets(this.zdd, chances, count, budget);
  }

  terms(): Iterable<Term> {
    return termsOf(this.zdd);
  }

  batches(): Batches {
    return batchesOf(this.zdd);
  }

  private ofSizes(minSize: number, maxSize: number, budget: Budget): Zdd {
    const { store, root, order } = this.zdd;
    const { shortest, longest } = this.ranges;
    const within = (target: ZddStore, node: ZddNode, min: number, max: number): ZddNode => {
      const least = Math.max(min, shortest[node]);
      const most = Math.min(max, longest[node]);
      if (least > most) return ZERO;
      if (node === ONE) return ONE;
      const known = target.recall(within, node, least, most);
      if (known !== UNKNOWN) return known;
      const low = within(target, store.low(node), least, most);
      const high = within(target, store.high(node), least - 1, most - 1);
      return target.remember(node, least, most, family(target, store.label(node), low, high));
    };
    const target: ZddStore = new Store(new Portion(budget, store.bytes));
    return finished(target, within(target, root, minSize, maxSize), order);
  }
}
