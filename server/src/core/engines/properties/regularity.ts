import type { Budget } from '../../budget';
import { highAt, implies, lowAt } from '../diagrams/bdd';
import { ONE, Store, UNKNOWN, ZERO, type Diagram } from '../diagrams/store';
import { influences } from './census';

/** Whether a true point stays true when the variable at level `weak` hands its 1 to that at `strong`. */
function dominates({ store, root }: Diagram, strong: number, weak: number, memos: Store): boolean {
  const last = Math.max(strong, weak);
  const holds = (before: number, after: number): boolean => {
    if (before === ZERO || after === ONE) return true;
    const level = Math.min(store.label(before), store.label(after));
    if (level > last) return implies(store, before, after);
    if (level === weak) return holds(highAt(store, before, level), lowAt(store, after, level));
    if (level === strong) return holds(lowAt(store, before, level), highAt(store, after, level));
    if (memos.recall(before, after, weak) !== UNKNOWN) return true;
    if (!holds(lowAt(store, before, level), lowAt(store, after, level))) return false;
    if (!holds(highAt(store, before, level), highAt(store, after, level))) return false;
    memos.remember(before, after, weak, ONE);
    return true;
  };
  return holds(root, root);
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
  const memos = new Store(budget);
  const classes: number[][] = [];
  for (const [place, level] of levels.entries()) {
    if (place > 0 && !dominates(bdd, levels[place - 1], level, memos)) return false;
    if (place > 0 && influence[levels[place - 1]] === influence[level])
      classes[classes.length - 1].push(level);
    else classes.push([level]);
  }
  return classes;
}
