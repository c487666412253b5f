// Lists the sets of a ZDD, each of which is a path to ONE. Both walks are depth first, on a stack of their own.
//
// Invariant: what is still to be listed is the current node's sets, each after the literals taken so far, and
// then the branches on the stack.
import type { Budget } from '../../budget';
import { variableOf, type Literal, type Term } from '../../term';
import { batchesFrom, termsIn, type Batches } from '../lists/batches';
import { SortedStack } from '../lists/sorted-stack';
import { arrayOf, BOTTOM, ONE, ZERO, type Item, type ZddNode } from './nodes';
import type { Zdd } from './store';
import { cofactor, HAVING, LACKING, literalOf } from './zdd';
import { countSets } from './zdd-measures';

/** The place of a literal in `compareTerms`. */
const rankOf = (literal: Literal): number => 2 * variableOf(literal) + Number(literal < 0);

/** Each set of a ZDD, in the diagram's own order. */
export function batchesOf({ store, root, order }: Zdd): Batches {
  const taken = new SortedStack(order.length);
  /** The branches still to be walked, each with the number of literals above it. */
  const branches = arrayOf<ZddNode>(order.length + 1).fill(root, 0, 1);
  const depths = new Int32Array(branches.length);
  let pending = root === ZERO ? 0 : 1;
  return batchesFrom((batch) => {
    while (pending > 0 && !batch.isFull) {
      taken.cutTo(depths[--pending]);
      for (let node = branches[pending]; node !== ONE; node = store.high(node)) {
        if (store.low(node) !== ZERO) {
          branches[pending] = store.low(node);
          depths[pending++] = taken.size;
        }
        taken.push(literalOf(store.label(node), order));
      }
      taken.addTo(batch);
    }
  });
}

export function termsOf(zdd: Zdd): Iterable<Term> {
  return termsIn(batchesOf(zdd));
}

/**
 * Sets of one size in lexicographic order, whatever the order of the diagram: those with the first literal
 * that occurs come before those without it, and the counts say in which part a page starts. It adds nodes.
 */
export function lexicographicPage(zdd: Zdd, offset: bigint, limit: number, budget: Budget): Term[] {
  const { store, order } = zdd;
  store.budget = budget;
  const counts = [0n, 1n];
  const countOf = (node: ZddNode): bigint => countSets(store, budget, counts)[node];
  const firstItems: Item[] = [BOTTOM, BOTTOM];
  const rank = (item: Item): number => (item === BOTTOM ? BOTTOM : rankOf(literalOf(item, order)));
  const earlier = (a: Item, b: Item): Item => (rank(a) < rank(b) ? a : b);

  function firstItemOf(f: ZddNode): Item {
    for (let node = store.numbered(firstItems.length); node <= f; node++) {
      firstItems.push(
        earlier(store.label(node), earlier(firstItems[store.low(node)], firstItems[store.high(node)])),
      );
    }
    return firstItems[f];
  }

  const page: Term[] = [];
  const term: Literal[] = [];
  /** For each literal of `term`, the family that it was taken from. */
  const taken: ZddNode[] = [];
  let toSkip = offset;
  let node = zdd.root;
  while (page.length < limit) {
    budget.spend();
    if (node > ONE) {
      const item = firstItemOf(node);
      const having = cofactor(store, node, item, HAVING);
      if (toSkip > 0n && toSkip >= countOf(having)) {
        toSkip -= countOf(having);
        node = cofactor(store, node, item, LACKING);
      } else {
        taken.push(node);
        term.push(literalOf(item, order));
        node = having;
      }
      continue;
    }
    if (node === ONE && toSkip === 0n) page.push([...term]);
    const parent = taken.pop();
    if (parent === undefined) break;
    term.pop();
    node = cofactor(store, parent, firstItemOf(parent), LACKING);
  }
  return page;
}
