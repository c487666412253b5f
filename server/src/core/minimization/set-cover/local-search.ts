// Finds small covers, and proves nothing: row weighting local search (Gao, Yao, Weise and Li, 2015). It holds one
// column fewer than the best cover has, and swaps one for another. Each row that stays uncovered gains weight, until
// covering it pays.
//
// Invariant: a column's score is the weight that its coming or going would cover or uncover.
import type { Budget } from '../../budget';
import { randomNumbers } from '../../random';
import type { Incumbent } from './incumbent';
import type { CoverMatrix } from './matrix';

/** Of a larger cover, only so many columns are weighed for removal. */
const MOST_WEIGHED = 200;

/** Small numbers, which are added, removed and drawn in constant time. */
class Pool {
  readonly items: number[] = [];
  private readonly places: Int32Array;

  constructor(size: number) {
    this.places = new Int32Array(size);
  }

  add(item: number): void {
    this.places[item] = this.items.push(item) - 1;
  }

  remove(item: number): void {
    const last = this.items.pop() ?? item;
    if (last === item) return;
    this.items[this.places[item]] = last;
    this.places[last] = this.places[item];
  }
}

export class LocalSearch {
  private readonly chosen: Pool;
  private readonly uncovered: Pool;
  /** By row. Where one chosen column covers it, `coverers` is that column, as it is the XOR of all. */
  private readonly covers: Int32Array;
  private readonly coverers: Int32Array;
  private readonly weights: Float64Array;
  /** By column. */
  private readonly scores: Float64Array;
  private readonly movedAt: Float64Array;
  private readonly random = randomNumbers();
  private step = 0;
  private work = 0;

  /** It offers a greedy cover at once. */
  constructor(
    private readonly matrix: CoverMatrix,
    private readonly best: Incumbent,
  ) {
    const { rows, columns } = matrix;
    this.chosen = new Pool(columns.length);
    this.uncovered = new Pool(rows.length);
    this.covers = new Int32Array(rows.length);
    this.coverers = new Int32Array(rows.length);
    this.weights = new Float64Array(rows.length).fill(1);
    this.scores = Float64Array.from(columns, (column) => column.length);
    this.movedAt = new Float64Array(columns.length).fill(-Infinity);
    const hardestFirst = [...rows.keys()].sort((a, b) => rows[a].length - rows[b].length);
    for (const row of hardestFirst) this.uncovered.add(row);
    for (const row of hardestFirst) if (this.covers[row] === 0) this.take(this.bestFor(row));
    this.offerCover();
  }

  /** Goes on for about `effort` entries of the matrix, or until the best cover has `fewest` columns. */
  advance(effort: number, fewest: number, budget: Budget): void {
    const { uncovered, chosen, best } = this;
    for (const end = this.work + effort; this.work < end && best.count > fewest; this.step++) {
      const before = this.work;
      while (chosen.items.length > Math.max(0, best.count - 2)) this.drop(this.leastMissed());
      const row = uncovered.items.at(Math.floor(this.random() * uncovered.items.length));
      if (row !== undefined) this.take(this.bestFor(row));
      if (uncovered.items.length === 0) this.offerCover();
      for (const row of uncovered.items) {
        this.weights[row]++;
        this.addToScores(row, 1);
      }
      budget.spend((this.work - before) >> 2);
    }
  }

  /** Without the columns that it does not need, and with a cheaper one wherever that covers as much. */
  private offerCover(): void {
    const { rows, columns, columnIds } = this.matrix;
    const costOf = (column: number): number => this.best.costs[columnIds[column]];
    for (const column of this.chosen.items.toSorted((a, b) => costOf(b) - costOf(a))) {
      const own = columns[column].find((row) => this.covers[row] === 1);
      const missed = this.scores[column];
      this.drop(column);
      if (own === undefined) continue;
      const equals = rows[own].filter((other) => this.scores[other] === missed);
      this.take(equals.reduce((a, b) => (costOf(b) < costOf(a) ? b : a), column));
    }
    this.best.offer(this.chosen.items.map((column) => columnIds[column]));
  }

  /** Not the one that was just taken. Among equals, the one that has stood longest. */
  private leastMissed(): number {
    const { scores, movedAt } = this;
    const { items } = this.chosen;
    const weighed = Math.min(items.length, MOST_WEIGHED);
    const start = weighed < items.length ? Math.floor(this.random() * items.length) : 0;
    let [found, least] = [items[start], Infinity];
    for (let at = 0; at < weighed; at++) {
      const column = items[(start + at) % items.length];
      const isBetter =
        scores[column] < least || (scores[column] === least && movedAt[column] < movedAt[found]);
      if (isBetter && movedAt[column] < this.step - 1) [found, least] = [column, scores[column]];
    }
    this.work += weighed;
    return found;
  }

  /** Not the one that was just dropped. Among equals, the one that has waited longest. */
  private bestFor(row: number): number {
    const { scores, movedAt } = this;
    const columns = this.matrix.rows[row];
    let [found, most] = [columns[0], -Infinity];
    for (const column of columns) {
      const isBetter = scores[column] > most || (scores[column] === most && movedAt[column] < movedAt[found]);
      if (isBetter && movedAt[column] < this.step) [found, most] = [column, scores[column]];
    }
    return found;
  }

  private take(column: number): void {
    const { covers, coverers, scores, weights } = this;
    const gain = scores[column];
    for (const row of this.matrix.columns[column]) {
      if (covers[row] === 0) {
        this.uncovered.remove(row);
        this.addToScores(row, -weights[row]);
      } else if (covers[row] === 1) {
        scores[coverers[row]] -= weights[row];
      }
      covers[row]++;
      coverers[row] ^= column;
    }
    this.chosen.add(column);
    this.moved(column, gain);
  }

  private drop(column: number): void {
    const { covers, coverers, scores, weights } = this;
    const loss = scores[column];
    for (const row of this.matrix.columns[column]) {
      covers[row]--;
      coverers[row] ^= column;
      if (covers[row] === 0) {
        this.uncovered.add(row);
        this.addToScores(row, weights[row]);
      } else if (covers[row] === 1) {
        scores[coverers[row]] += weights[row];
      }
    }
    this.chosen.remove(column);
    this.moved(column, loss);
  }

  private moved(column: number, score: number): void {
    this.scores[column] = score;
    this.movedAt[column] = this.step;
    this.work += this.matrix.columns[column].length;
  }

  private addToScores(row: number, weight: number): void {
    const columns = this.matrix.rows[row];
    for (let at = 0; at < columns.length; at++) this.scores[columns[at]] += weight;
    this.work += columns.length;
  }
}
