import type { Budget } from '../../budget';

/** The inequality coefficients · x ≥ bound. */
export interface Constraint {
  readonly coefficients: readonly bigint[];
  readonly bound: bigint;
}

/** Finds a constraint that the point `numerators / denominator` breaks, if there is one. */
export type Separation = (numerators: readonly bigint[], denominator: bigint) => Constraint | undefined;

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, value, at) => (value === 0n ? sum : sum + value * b[at]), 0n);
}

/** Whether a / aScale is lexicographically less than b / bScale. */
function precedes(a: readonly bigint[], aScale: bigint, b: readonly bigint[], bScale: bigint): boolean {
  const at = a.findIndex((value, index) => value * bScale !== b[index] * aScale);
  return a[at] * bScale < b[at] * aScale;
}

/**
 * A positive multiple of the lexicographically least x ≥ 0 that meets all constraints, or undefined if none
 * does. This is the lexicographic dual simplex method, which cannot cycle, and needs only the constraints that
 * it breaks. Edmonds's pivoting keeps all numbers whole, so both answers are exact.
 */
export function leastSolution(dimension: number, separate: Separation, budget: Budget): bigint[] | undefined {
  budget.requireMemory(128 * dimension ** 2);
  let vertex = new Array<bigint>(dimension).fill(0n);
  let edges = vertex.map((_, axis) => vertex.with(axis, 1n));
  let denominator = 1n;
  for (let broken; (broken = separate(vertex, denominator));) {
    const { coefficients, bound } = broken;
    const slopes = edges.map((edge) => dot(coefficients, edge));
    const rising = [...slopes.keys()].filter((at) => slopes[at] > 0n);
    if (rising.length === 0) return undefined;
    const pivot = rising.reduce((a, b) => (precedes(edges[b], slopes[b], edges[a], slopes[a]) ? b : a));
    const along = edges[pivot];
    const eliminate = (vector: readonly bigint[], excess: bigint): bigint[] => {
      budget.spend(8 * dimension);
      return vector.map((value, at) => (value * slopes[pivot] - along[at] * excess) / denominator);
    };
    vertex = eliminate(vertex, dot(coefficients, vertex) - bound * denominator);
    edges = edges.map((edge, at) => (at === pivot ? edge : eliminate(edge, slopes[at])));
    denominator = slopes[pivot];
  }
  return vertex;
}
