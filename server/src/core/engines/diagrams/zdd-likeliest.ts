// The likeliest sets of a ZDD, without listing the others: its shortest paths, where taking an item costs the
// logarithm of its chance. One pass finds the least cost from each node, so the search knows the whole cost of each
// branch that it puts off, and never follows one in vain.
//
// Invariant: each set that is not yet listed lies under just one branch in the queue.
import FlatQueue from 'flatqueue';
import type { Budget } from '../../budget';
import type { Chances } from '../../chance';
import { variableOf, type Literal, type Term } from '../../term';
import { costOfLiteral } from '../primes';
import { ONE, ZERO, type ZddNode } from './nodes';
import type { Zdd } from './store';
import { literalOf } from './zdd';

/** The literals that were taken on the way to a node, the last first. */
interface Trail {
  readonly literal: Literal;
  readonly before: Trail | undefined;
}

interface Branch {
  readonly node: ZddNode;
  readonly cost: number;
  readonly trail: Trail | undefined;
}

const BYTES_PER_BRANCH = 128;

function termOf(last: Trail | undefined): Term {
  const term: Literal[] = [];
  for (let trail = last; trail; trail = trail.before) term.push(trail.literal);
  return term.sort((a, b) => variableOf(a) - variableOf(b));
}

export function likeliestSets(zdd: Zdd, chances: Chances, count: number, budget: Budget): Term[] {
  const { store, root, order } = zdd;
  const literalAt = (node: ZddNode): Literal => literalOf(store.label(node), order);
  const least = new Float64Array(store.size).fill(Infinity, ZERO, ONE);
  for (let node = store.first; node < store.size; node++) {
    budget.spend();
    const taking = costOfLiteral(literalAt(node), chances) + least[store.high(node)];
    least[node] = Math.min(least[store.low(node)], taking);
  }

  const queue = new FlatQueue<Branch>();
  const wholeCost = ({ node, cost }: Branch): number => cost + least[node];
  const putOff = (branch: Branch): void => {
    if (branch.node !== ZERO) queue.push(branch, wholeCost(branch));
  };
  let steps = 0;
  /** Takes the cheaper way on from a node, and puts off the other. */
  const advance = ({ node, cost, trail }: Branch): Branch => {
    budget.spend(8);
    budget.requireMemory(store.bytes + ++steps * BYTES_PER_BRANCH);
    const literal = literalAt(node);
    const leaving = { node: store.low(node), cost, trail };
    const taking = {
      node: store.high(node),
      cost: cost + costOfLiteral(literal, chances),
      trail: { literal, before: trail },
    };
    const takes = wholeCost(taking) <= wholeCost(leaving);
    putOff(takes ? leaving : taking);
    return takes ? taking : leaving;
  };

  const terms: Term[] = [];
  putOff({ node: root, cost: 0, trail: undefined });
  for (let branch = queue.pop(); branch && terms.length < count; branch = queue.pop()) {
    while (branch.node > ONE) branch = advance(branch);
    terms.push(termOf(branch.trail));
  }
  return terms;
}
