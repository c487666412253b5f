// Threshold weights as a linear program (Muroga, 1971): each true point weighs at least the quota, and each false
// one less. There are too many points to write down. But the lightest true point and the heaviest false one are
// shortest paths in the BDD, and they either confirm the weights so far or give the next constraint.
//
// Invariant: the unknowns are differences between classes, so any solution ≥ 0 weighs equals alike, and a
// stronger variable no less than a weaker.
import type { Budget } from '../../budget';
import type { Vote } from '../circuits/shape';
import { ONE, terminal, ZERO, type BddNode, type Level, type Terminal } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';
import { leastSolution, type Constraint } from './simplex';

/** The first unknown of the linear program. Then follows, for each class, how much it outweighs the next. */
const QUOTA = 0;

/** A loop, since weights that grow as Fibonacci's numbers take a round for each variable. */
function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The levels of the lightest set of variables that, given `value`, force a monotone BDD to that value. */
function lightestPath(
  { store, root }: Bdd,
  value: Terminal,
  weights: readonly bigint[],
  budget: Budget,
): Level[] {
  const costs = [0n, 0n];
  const pays = new Uint8Array(store.size);
  const paid = (node: BddNode): BddNode => (value === ONE ? store.high(node) : store.low(node));
  const free = (node: BddNode): BddNode => (value === ONE ? store.low(node) : store.high(node));
  for (let node = store.first; node < store.size; node++) {
    budget.spend(2);
    const cost = costs[paid(node)] + weights[store.label(node)];
    pays[node] = Number(free(node) === terminal(value === ZERO) || cost < costs[free(node)]);
    costs.push(pays[node] ? cost : costs[free(node)]);
  }
  const levels: Level[] = [];
  for (let node = root; node > ONE; node = pays[node] ? paid(node) : free(node)) {
    if (pays[node]) levels.push(store.label(node));
  }
  return levels;
}

/** Whole weights for a regular function with these classes of levels, or false if it has none. */
export function thresholdOf(
  bdd: Bdd,
  classes: readonly Level[][],
  arity: number,
  budget: Budget,
): Vote | false {
  const weights = new Array<bigint>(arity).fill(0n);
  if (bdd.root <= ONE) return { quota: bdd.root === ONE ? 0n : 1n, weights };
  const zeros = new Array<bigint>(classes.length + 1).fill(0n);
  const unknownAt = new Int32Array(bdd.order.length);
  classes.forEach((levels, at) => levels.forEach((level) => (unknownAt[level] = at + 1)));
  const byLevel = (solution: readonly bigint[]): bigint[] => {
    const ofClass = solution.with(QUOTA, 0n);
    for (let at = classes.length - 1; at > QUOTA; at--) ofClass[at] += ofClass[at + 1];
    return Array.from(unknownAt, (unknown) => ofClass[unknown]);
  };
  /** How often each unknown counts in the weight of these levels. */
  const tally = (levels: readonly Level[]): bigint[] => {
    const counts = [...zeros];
    for (const level of levels) counts[unknownAt[level]]++;
    for (let at = QUOTA + 1; at < classes.length; at++) counts[at + 1] += counts[at];
    return counts;
  };
  const all = tally(classes.flat());

  const bind = (solution: readonly bigint[]): Constraint[] => {
    const levelWeights = byLevel(solution);
    const winning = tally(lightestPath(bdd, ONE, levelWeights, budget));
    const blocking = tally(lightestPath(bdd, ZERO, levelWeights, budget));
    return [
      { coefficients: winning.with(QUOTA, -1n), bound: 0n },
      { coefficients: blocking.map((count, at) => count - all[at]).with(QUOTA, 1n), bound: 1n },
    ];
  };

  const solution = leastSolution(zeros.length, bind, budget);
  if (!solution) return false;
  const unit = solution.reduce(gcd);
  byLevel(solution).forEach((weight, level) => (weights[bdd.order[level]] = weight / unit));
  return { quota: solution[QUOTA] / unit, weights };
}
