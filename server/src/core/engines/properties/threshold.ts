import type { Budget } from '../../budget';
import type { Vote } from '../circuits/shape';
import { ONE, ZERO, type Diagram } from '../diagrams/store';
import { leastSolution, type Separation } from './simplex';

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** The levels of the lightest set of variables that, given `value`, force a monotone BDD to that value. */
function lightestPath(
  { store, root }: Diagram,
  value: number,
  weights: readonly bigint[],
  budget: Budget,
): number[] {
  const costs = [0n, 0n];
  const pays = new Uint8Array(store.size);
  const paid = (node: number): number => (value === ONE ? store.high(node) : store.low(node));
  const free = (node: number): number => (value === ONE ? store.low(node) : store.high(node));
  for (let node = ONE + 1; node < store.size; node++) {
    budget.spend(2);
    const cost = costs[paid(node)] + weights[store.label(node)];
    pays[node] = Number(free(node) === (value ^ 1) || cost < costs[free(node)]);
    costs.push(pays[node] ? cost : costs[free(node)]);
  }
  const levels: number[] = [];
  for (let node = root; node > ONE; node = pays[node] ? paid(node) : free(node)) {
    if (pays[node]) levels.push(store.label(node));
  }
  return levels;
}

/**
 * Whole weights for a regular function with these classes of levels, or false if it has none. The unknowns of the
 * linear program are the quota and a weight for each class. The lightest true point and the heaviest false one,
 * which are paths in the BDD, either confirm them or give the next constraint.
 */
export function thresholdOf(
  bdd: Diagram,
  classes: readonly number[][],
  arity: number,
  budget: Budget,
): Vote | false {
  const weights = new Array<bigint>(arity).fill(0n);
  if (bdd.root <= ONE) return { quota: bdd.root === ONE ? 0n : 1n, weights };
  const QUOTA = 0;
  const dimension = classes.length + 1;
  const unknownAt = new Map(classes.flatMap((levels, at) => levels.map((level) => [level, at + 1] as const)));
  const byLevel = (solution: readonly bigint[]): bigint[] =>
    bdd.order.map((_, level) => (unknownAt.has(level) ? solution[unknownAt.get(level) ?? QUOTA] : 0n));
  const tally = (levels: readonly number[]): bigint[] => {
    const counts = new Array<bigint>(dimension).fill(0n);
    for (const level of levels) counts[unknownAt.get(level) ?? QUOTA]++;
    return counts;
  };
  const all = tally(classes.flat());

  const separate: Separation = (solution, denominator) => {
    const negative = solution.findIndex((value) => value < 0n);
    if (negative >= 0) return { coefficients: tally([]).with(negative, 1n), bound: 0n };
    const levelWeights = byLevel(solution);
    const winning = tally(lightestPath(bdd, ONE, levelWeights, budget)).with(QUOTA, -1n);
    const blocking = tally(lightestPath(bdd, ZERO, levelWeights, budget));
    const losing = blocking.map((count, at) => count - all[at]).with(QUOTA, 1n);
    const [worst] = [
      { coefficients: winning, bound: 0n },
      { coefficients: losing, bound: 1n },
    ]
      .map((constraint) => ({
        ...constraint,
        slack: constraint.coefficients.reduce(
          (sum, c, at) => sum + c * solution[at],
          -constraint.bound * denominator,
        ),
      }))
      .sort((a, b) => Number(a.slack - b.slack));
    return worst.slack < 0n ? worst : undefined;
  };

  const solution = leastSolution(dimension, separate, budget);
  if (!solution) return false;
  const unit = solution.reduce(gcd);
  byLevel(solution).forEach((weight, level) => (weights[bdd.order[level]] = weight / unit));
  return { quota: solution[QUOTA] / unit, weights };
}
