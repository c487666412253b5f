// The cover with the fewest columns, and among those the cheapest. Each block of the core is searched by itself.
// Local search and branch and bound take turns of growing length, which are counted in steps, so that a cover that
// is proved is the same on every machine.
import { withinBudget, type Budget } from '../../budget';
import { Incumbent } from './incumbent';
import { LocalSearch } from './local-search';
import { blocksOf, matrixOf, type CoverMatrix } from './matrix';
import { coreOf } from './reduction';
import { TreeSearch, type Goal } from './tree-search';

export interface SetCover {
  readonly columns: readonly number[];
  /** No cover has fewer columns. */
  readonly fewest: number;
  /** Whether it has that many, and no other that has is cheaper. */
  readonly isCheapest: boolean;
}

/** The first turn, as a multiple of a block's entries. */
const FIRST_EFFORT = 100;
/** Of the time, for reducing. What is left is searched as it is. */
const SHARE_FOR_CORE = 1 / 2;

class BlockSearch {
  readonly best: Incumbent;
  /** What is not proved yet. */
  goal: Goal | undefined = 'count';
  private readonly local: LocalSearch;
  private tree: TreeSearch;

  constructor(
    private readonly matrix: CoverMatrix,
    costs: readonly number[],
  ) {
    this.best = new Incumbent(costs);
    this.local = new LocalSearch(matrix, this.best);
    this.tree = new TreeSearch(matrix, 'count', this.best);
  }

  get fewest(): number {
    return this.goal === 'count' ? this.tree.fewest : this.best.count;
  }

  takeTurn(length: number, budget: Budget): void {
    const effort = length * this.matrix.entries;
    if (this.goal === 'count') this.local.advance(effort, this.fewest, budget);
    if (!this.tree.advance(effort, budget)) return;
    this.goal = this.goal === 'count' && this.mayBeCheaper() ? 'cost' : undefined;
    if (this.goal) this.tree = new TreeSearch(this.matrix, this.goal, this.best);
  }

  private mayBeCheaper(): boolean {
    const { costs, cost, count } = this.best;
    return this.matrix.columnIds.some((id) => costs[id] * count < cost);
  }
}

/** Each row lists the columns that cover it. When the budget is spent, it gives the best that it has. */
export function solveSetCover(
  rows: readonly (readonly number[])[],
  costs: readonly number[],
  budget: Budget,
): SetCover {
  const whole = matrixOf(rows, costs.length);
  const shortly = budget.atMost(budget.millisecondsLeft * SHARE_FOR_CORE);
  const { matrix, taken } = withinBudget(() => coreOf(whole, costs, shortly)) ?? { matrix: whole, taken: [] };
  const blocks = blocksOf(matrix).map((block) => new BlockSearch(block, costs));
  withinBudget(() => {
    // The number of columns comes first, in all blocks.
    for (const goal of ['count', 'cost']) {
      for (let length = FIRST_EFFORT; blocks.some((block) => block.goal === goal); length *= 1.5)
        for (const block of blocks) if (block.goal === goal) block.takeTurn(length, budget);
    }
  });
  return {
    columns: [...taken, ...blocks.flatMap(({ best }) => best.columns)],
    fewest: blocks.reduce((sum, { fewest }) => sum + fewest, taken.length),
    isCheapest: blocks.every(({ goal }) => goal === undefined),
  };
}
