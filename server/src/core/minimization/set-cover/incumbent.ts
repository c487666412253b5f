/** The best cover found so far: the fewest columns, and then the least cost. */
export class Incumbent {
  /** Ids. */
  columns: readonly number[] = [];
  count = Infinity;
  cost = Infinity;

  /** `costs` are by id. */
  constructor(readonly costs: ArrayLike<number>) {}

  costOf(columns: readonly number[]): number {
    return columns.reduce((sum, id) => sum + this.costs[id], 0);
  }

  offer(columns: readonly number[]): void {
    const cost = this.costOf(columns);
    if (columns.length < this.count || (columns.length === this.count && cost < this.cost))
      [this.columns, this.count, this.cost] = [columns, columns.length, cost];
  }
}
