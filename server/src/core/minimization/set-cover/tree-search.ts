// Proves a cover the best, by branch and bound. Each node is reduced to its core and relaxed. The relaxation prunes
// it, or rules columns in and out by their penalties. If it does neither, the node branches on the most promising
// column of a shortest row.
//
// Invariant: if a better cover than the incumbent exists, one exists under a node that is still open.
import type { Budget } from '../../budget';
import type { Incumbent } from './incumbent';
import { remainder, type CoverMatrix } from './matrix';
import { coreOf, type Core } from './reduction';
import { relax, TOLERANCE, type Demand } from './relaxation';

/** What is to be lowered. The cost comes only once the count is proved the least. */
export type Goal = 'count' | 'cost';

/** A core, and the choices in it that make a new node. */
interface Branch extends Core {
  readonly takes: readonly number[];
  readonly isDropped?: Uint8Array;
}

/** How many steps a relaxation waits for a better bound. Below the root, it starts from good prices. */
const ROOT_PATIENCE = 30;
const PATIENCE = 4;
const BYTES_PER_ENTRY = 32;

export class TreeSearch {
  /** No cover has fewer columns. */
  fewest = 1;
  private readonly open: Branch[];
  private readonly prices: Record<Goal, Float64Array>;
  private hasBranched = false;
  private work = 0;

  constructor(
    root: CoverMatrix,
    private readonly goal: Goal,
    private readonly best: Incumbent,
  ) {
    // Prices go by the ids of the rows, so these start from 0 again.
    this.open = [{ matrix: { ...root, rowIds: [...root.rows.keys()] }, taken: [], takes: [] }];
    this.prices = { count: new Float64Array(root.rows.length), cost: new Float64Array(root.rows.length) };
    root.rows.forEach((row, index) => {
      this.prices.count[index] =
        1 / row.reduce((most, column) => Math.max(most, root.columns[column].length), 1);
    });
  }

  /** Goes on for about `effort` entries of the matrix. Tells whether the incumbent is then proved the best. */
  advance(effort: number, budget: Budget): boolean {
    for (const end = this.work + effort; this.work < end;) {
      const branch = this.open.pop();
      if (!branch || (this.goal === 'count' && this.best.count <= this.fewest)) return true;
      budget.requireMemory(this.open.length * branch.matrix.entries * BYTES_PER_ENTRY);
      this.visit(branch, budget);
    }
    return this.open.length === 0;
  }

  private visit({ matrix: parent, taken: above, takes, isDropped }: Branch, budget: Budget): void {
    const { best, goal } = this;
    const rest = remainder(parent, takes, isDropped);
    this.work += 10 * parent.entries + 1;
    if (rest.rows.some((row) => row.length === 0)) return;
    const { matrix, taken: forced } = coreOf(rest, goal === 'cost' ? best.costs : undefined, budget);
    const taken = [...above, ...takes.map((column) => parent.columnIds[column]), ...forced];
    if (matrix.rows.length === 0) {
      best.offer(taken);
      return;
    }

    const count = best.count - taken.length - Number(goal === 'count');
    const core = { matrix, taken };
    if (count < 1) return;
    const demands: Record<Goal, () => Demand> = {
      count: () => ({ costs: new Float64Array(matrix.columns.length).fill(1), mostCost: count }),
      // A core needs fewer columns than it has, and no better cover has fewer than `count`.
      cost: () => ({
        costs: Float64Array.from(matrix.columnIds, (id) => best.costs[id]),
        mostCost: best.cost - best.costOf(taken) - 1,
        count,
      }),
    };
    const penalties = this.narrow(core, goal, demands[goal](), budget);
    if (penalties && (goal === 'count' || this.narrow(core, 'count', demands.count(), budget)))
      this.branch(core, penalties);
  }

  /** The penalties to branch by. Undefined if the node is pruned, or has been put back with columns ruled in or out. */
  private narrow(core: Core, goal: Goal, demand: Demand, budget: Budget): Float64Array | undefined {
    const { matrix, taken } = core;
    const patience = this.hasBranched ? PATIENCE : ROOT_PATIENCE;
    const { bound, penalties, steps } = relax(matrix, demand, this.prices[goal], patience, budget);
    this.work += steps * matrix.entries;
    if (!this.hasBranched && this.goal === 'count') {
      // Columns were ruled out only for covers that beat the incumbent.
      const proved = Math.min(this.best.count, taken.length + Math.ceil(bound - TOLERANCE));
      this.fewest = Math.max(this.fewest, proved);
    }
    const slack = demand.mostCost + TOLERANCE - bound;
    if (slack < 0) return undefined;
    const takes = [...penalties.keys()].filter((column) => -penalties[column] > slack);
    const isDropped = Uint8Array.from(penalties, (penalty) => Number(penalty > slack));
    if (takes.length === 0 && !isDropped.includes(1)) return penalties;
    this.open.push({ ...core, takes, isDropped });
    return undefined;
  }

  private branch(core: Core, penalties: Float64Array): void {
    const row = core.matrix.rows.reduce((a, b) => (b.length < a.length ? b : a));
    const column = row.reduce((a, b) => (penalties[b] < penalties[a] ? b : a));
    const isDropped = new Uint8Array(penalties.length).fill(1, column, column + 1);
    this.open.push({ ...core, takes: [], isDropped }, { ...core, takes: [column] });
    this.hasBranched = true;
  }
}
