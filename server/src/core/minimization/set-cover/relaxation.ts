// A lower bound on the cost of a cover, by Lagrangian relaxation (Beasley, 1990). Each row has a price, a column's
// reduced cost is its cost less the prices of its rows, and covering is no longer required. Subgradient steps raise
// the prices of rows that are left out, and lower those of rows that are covered twice (Held, Wolfe and Crowder, 1974).
//
// Invariant: no price is negative, so the bound holds after every step.
import quickselect from 'quickselect';
import type { Budget } from '../../budget';
import type { CoverMatrix } from './matrix';

export interface Demand {
  /** By column. */
  readonly costs: Float64Array;
  /** A cover that costs more is of no use. */
  readonly mostCost: number;
  /** If it is given, a cover has just this many columns, and the matrix has more. */
  readonly count?: number;
}

export interface Relaxation {
  readonly bound: number;
  /** By column: what taking it adds to the bound, or if that is negative, what leaving it out does. */
  readonly penalties: Float64Array;
  readonly steps: number;
}

/** Costs are whole, and this is far above the rounding errors of a sum of them. */
export const TOLERANCE = 1e-6;
const SMALLEST_PACE = 0.005;

/** The bound at these prices. It fills in the penalties. */
function evaluate(
  { columns }: CoverMatrix,
  { costs, count }: Demand,
  prices: Float64Array,
  penalties: Float64Array,
): number {
  for (let column = 0; column < columns.length; column++) {
    const rows = columns[column];
    let reduced = costs[column];
    for (let at = 0; at < rows.length; at++) reduced -= prices[rows[at]];
    penalties[column] = reduced;
  }
  let bound = 0;
  for (let row = 0; row < prices.length; row++) bound += prices[row];
  if (count !== undefined) {
    // The cheapest `count` are taken. Shifted by the cost of the next, they are those below zero.
    const ranked = Array.from(penalties);
    quickselect(ranked, count);
    for (let column = 0; column < columns.length; column++) penalties[column] -= ranked[count];
    bound += count * ranked[count];
  }
  for (let column = 0; column < columns.length; column++) bound += Math.min(0, penalties[column]);
  return bound;
}

/** Fills in how often each row is left out, or with a minus how often too many, and returns the sum of the squares. */
function subgradient(
  { columns }: CoverMatrix,
  prices: Float64Array,
  penalties: Float64Array,
  lacks: Float64Array,
): number {
  lacks.fill(1);
  for (let column = 0; column < columns.length; column++) {
    const rows = columns[column];
    if (penalties[column] < 0) for (let at = 0; at < rows.length; at++) lacks[rows[at]]--;
  }
  let norm = 0;
  // A price of 0 cannot fall.
  for (let row = 0; row < lacks.length; row++)
    if (lacks[row] > 0 || prices[row] > 0) norm += lacks[row] * lacks[row];
  return norm;
}

/** `pricesById` is where it starts, and is left with the best prices. It stops once the bound is past `mostCost`. */
export function relax(
  matrix: CoverMatrix,
  demand: Demand,
  pricesById: Float64Array,
  patience: number,
  budget: Budget,
): Relaxation {
  const { columns, rowIds } = matrix;
  const prices = Float64Array.from(rowIds, (id) => pricesById[id]);
  const penalties = new Float64Array(columns.length);
  const lacks = new Float64Array(prices.length);
  const best = { bound: -Infinity, penalties: penalties.slice(), steps: 0 };
  for (let pace = 1, idle = 0; pace > SMALLEST_PACE; best.steps++) {
    budget.spend(1 + (matrix.entries >> 3));
    const bound = evaluate(matrix, demand, prices, penalties);
    idle = bound > best.bound + 1000 * TOLERANCE ? 0 : idle + 1;
    if (idle === patience) [pace, idle] = [pace / 2, 0];
    if (bound > best.bound) {
      best.bound = bound;
      best.penalties.set(penalties);
      rowIds.forEach((id, row) => (pricesById[id] = prices[row]));
      if (bound > demand.mostCost + TOLERANCE) break;
    }
    const norm = subgradient(matrix, prices, penalties, lacks);
    if (norm === 0) break;
    const stride = (pace * (demand.mostCost + 1 - bound)) / norm;
    for (let row = 0; row < lacks.length; row++) prices[row] = Math.max(0, prices[row] + stride * lacks[row]);
  }
  return best;
}
