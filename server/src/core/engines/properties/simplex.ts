// The lexicographic dual simplex method, which cannot cycle, and needs only the constraints that it breaks.
// Pivoting as Edmonds (1967) does keeps all numbers whole, so both answers are exact.
//
// Invariant: the vertex is the lexicographically least point of a cone that holds all solutions, and `edges` are
// that cone's. Each pivot trades one of its faces for a broken constraint, and the vertex rises.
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

/** A positive multiple of the lexicographically least x ≥ 0 that meets all constraints, or undefined if none does. */
export function leastSolution(dimension: number, separate: Separation, budget: Budget): bigint[] | undefined {
  budget.requireMemory(128 * dimension ** 2);
  let vertex = new Array<bigint>(dimension).fill(0n);
  let denominator = 1n;
  // Only the direction of an edge matters, so one that a pivot leaves alone keeps its earlier denominator.
  const edges = vertex.map((_, axis) => ({ direction: vertex.with(axis, 1n), denominator, slope: 0n }));
  for (let broken; (broken = mostBroken(vertex, denominator, separate));) {
    budget.spend(dimension ** 2);
    for (const edge of edges) edge.slope = dot(edge.direction, broken.coefficients);
    const rising = edges.filter(({ slope }) => slope > 0n);
    if (rising.length === 0) return undefined;
    const pivot = rising.reduce((a, b) => (precedes(b.direction, b.slope, a.direction, a.slope) ? b : a));
    const along = pivot.direction.map((value) => (value * denominator) / pivot.denominator);
    const slope = dot(along, broken.coefficients);
    const eliminate = (vector: readonly bigint[], excess: bigint, divisor: bigint): bigint[] => {
      budget.spend(8 * dimension);
      return vector.map((value, at) => (value * slope - along[at] * excess) / divisor);
    };
    vertex = eliminate(vertex, dot(vertex, broken.coefficients) - broken.bound * denominator, denominator);
    for (const edge of edges.filter((each) => each.slope !== 0n)) {
      edge.direction = edge === pivot ? along : eliminate(edge.direction, edge.slope, edge.denominator);
      edge.denominator = slope;
    }
    denominator = slope;
  }
  return vertex;
}
