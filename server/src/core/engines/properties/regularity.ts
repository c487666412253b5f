// A monotone function is regular if its variables are totally ordered by dominance (Muroga, 1971). One that
// dominates another has at least its influence, so only the order by influence can do, and since dominance is
// transitive, only neighbours in that order are compared.
//
// Invariant: `holds` walks the BDD twice in step, `before` and `after` a swap of the two variables, with all the
// others alike.
import type { Budget } from '../../budget';
import { highAt, implies, lowAt } from '../diagrams/bdd';
import {
  BOTTOM,
  levelAt,
  ONE,
  terminal,
  UNKNOWN,
  upper,
  ZERO,
  type BddNode,
  type Level,
} from '../diagrams/nodes';
import { Store, type Bdd, type BddStore } from '../diagrams/store';
import { evenChances, slopesByLevel } from '../measures/integer-fold';

/** Tells whether every true point stays true when the variable at level `weak` hands its 1 to that at `strong`. */
function dominance({ store, root, order }: Bdd, budget: Budget): (strong: Level, weak: Level) => boolean {
  const nodesAt = order.map((): BddNode[] => []);
  const highestParent = new Int32Array(store.size).fill(BOTTOM).fill(-1, root);
  for (let node = store.first; node < store.size; node++) {
    nodesAt[store.label(node)].push(node);
    for (const child of [store.low(node), store.high(node)]) {
      highestParent[child] = Math.min(highestParent[child], store.label(node));
    }
  }
  /** It holds no nodes. Each level is `weak` once, so that tells the memos of two pairs apart. */
  const verdicts: BddStore = new Store(budget);
  return (strong, weak) => {
    const [first, last] = [Math.min(strong, weak), Math.max(strong, weak)];
    const holds = (memos: BddStore, before: BddNode, after: BddNode): BddNode => {
      if (before === ZERO || after === ONE) return ONE;
      const level = upper(store.label(before), store.label(after));
      if (level > last) return terminal(implies(store, before, after));
      if (level === weak) return holds(memos, highAt(store, before, level), lowAt(store, after, level));
      if (level === strong) return holds(memos, lowAt(store, before, level), highAt(store, after, level));
      const known = memos.recall(holds, before, after, weak);
      if (known !== UNKNOWN) return known;
      const inBothHalves =
        holds(memos, lowAt(store, before, level), lowAt(store, after, level)) === ONE &&
        holds(memos, highAt(store, before, level), highAt(store, after, level)) === ONE;
      return memos.remember(before, after, weak, terminal(inBothHalves));
    };
    // Above the two variables both points take one path, so the comparison starts where paths arrive from there.
    return nodesAt.slice(first, last + 1).every((nodes) => {
      budget.spend(1 + nodes.length);
      return nodes.every((node) => highestParent[node] >= first || holds(verdicts, node, node) === ONE);
    });
  };
}

/** The levels of the essential variables of a monotone BDD in classes of equals, strongest first, or false. */
export function strengthClasses(bdd: Bdd, budget: Budget): Level[][] | false {
  bdd.store.budget = budget;
  const influence = slopesByLevel(bdd, evenChances(bdd), budget);
  const levels = Array.from(influence.keys(), levelAt)
    .filter((level) => influence[level] > 0n)
    .sort((a, b) => Number(influence[b] - influence[a]));
  const dominates = dominance(bdd, budget);
  if (!levels.slice(1).every((weak, place) => dominates(levels[place], weak))) return false;
  const classes: Level[][] = [];
  levels.forEach((level, place) => {
    if (place === 0 || influence[level] < influence[levels[place - 1]]) classes.push([]);
    classes[classes.length - 1].push(level);
  });
  return classes;
}
