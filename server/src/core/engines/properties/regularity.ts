import type { Budget } from '../../budget';
import { highAt, implies, lowAt } from '../diagrams/bdd';
import { BOTTOM, ONE, Store, UNKNOWN, ZERO, type Diagram } from '../diagrams/store';
import { influences } from './census';

/** Tells whether every true point stays true when the variable at level `weak` hands its 1 to that at `strong`. */
function dominance(
  { store, root, order }: Diagram,
  budget: Budget,
): (strong: number, weak: number) => boolean {
  const nodesAt = order.map((): number[] => []);
  const highestParent = new Int32Array(store.size).fill(BOTTOM).fill(-1, root);
  for (let node = ONE + 1; node < store.size; node++) {
    nodesAt[store.label(node)].push(node);
    for (const child of [store.low(node), store.high(node)]) {
      highestParent[child] = Math.min(highestParent[child], store.label(node));
    }
  }
  const proved = new Store(budget);
  return (strong, weak) => {
    const [first, last] = [Math.min(strong, weak), Math.max(strong, weak)];
    const holds = (before: number, after: number): boolean => {
      if (before === ZERO || after === ONE) return true;
      const level = Math.min(store.label(before), store.label(after));
      if (level > last) return implies(store, before, after);
      if (level === weak) return holds(highAt(store, before, level), lowAt(store, after, level));
      if (level === strong) return holds(lowAt(store, before, level), highAt(store, after, level));
      if (proved.recall(before, after, weak) !== UNKNOWN) return true;
      if (!holds(lowAt(store, before, level), lowAt(store, after, level))) return false;
      if (!holds(highAt(store, before, level), highAt(store, after, level))) return false;
      proved.remember(before, after, weak, ONE);
      return true;
    };
    // Above the two variables both points take one path, so the comparison starts where paths arrive from there.
    return nodesAt.slice(first, last + 1).every((nodes) => {
      budget.spend(1 + nodes.length);
      return nodes.every((node) => highestParent[node] >= first || holds(node, node));
    });
  };
}

/**
 * The levels of the essential variables of a monotone BDD in classes of equals, strongest first, or false if the
 * function is not regular. A variable that dominates another has more influence, so only one order can do.
 */
export function strengthClasses(bdd: Diagram, budget: Budget): number[][] | false {
  bdd.store.budget = budget;
  const influence = influences(bdd, budget);
  const levels = [...influence.keys()]
    .filter((level) => influence[level] > 0n)
    .sort((a, b) => Number(influence[b] - influence[a]));
  const dominates = dominance(bdd, budget);
  if (!levels.slice(1).every((weak, place) => dominates(levels[place], weak))) return false;
  const classes: number[][] = [];
  levels.forEach((level, place) => {
    if (place === 0 || influence[level] < influence[levels[place - 1]]) classes.push([]);
    classes[classes.length - 1].push(level);
  });
  return classes;
}
