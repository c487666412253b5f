import type { Budget } from '../../budget';

/** The inequality coefficients · x ≥ bound. */
export interface Constraint {
  readonly coefficients: readonly bigint[];
  readonly bound: bigint;
}

/** Given a multiple of a point ≥ 0, some constraints. If the point meets these, it must meet all. */
export type Separation = (point: readonly bigint[]) => Constraint[];

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, value, at) => (value === 0n ? sum : sum + value * b[at]), 0n);
}

/** Whether a / aScale is lexicographically less than b / bScale. */
function precedes(a: readonly bigint[], aScale: bigint, b: readonly bigint[], bScale: bigint): boolean {
  const at = a.findIndex((value, index) => value * bScale !== b[index] * aScale);
  return a[at] * bScale < b[at] * aScale;
}

/** The constraint that the point `vertex / denominator` is furthest from meeting, if it breaks one. */
function mostBroken(
  vertex: readonly bigint[],
  denominator: bigint,
  separate: Separation,
): Constraint | undefined {
  const negative = vertex.findIndex((value) => value < 0n);
  if (negative >= 0) return { coefficients: vertex.map((_, at) => BigInt(at === negative)), bound: 0n };
  const slack = ({ coefficients, bound }: Constraint): bigint =>
    dot(coefficients, vertex) - bound * denominator;
  const worst = separate(vertex).reduce((a, b) => (slack(b) < slack(a) ? b : a));
  return slack(worst) < 0n ? worst : undefined;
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
  for (let broken; (broken = mostBroken(vertex, denominator, separate));) {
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
