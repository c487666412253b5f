// The least monotone function that is true at a partial function's true points, and the greatest that is false at its
// false ones. The two are duals, and each keeps the form that the points came in.
import type { Budget } from './budget';
import { cnfOf, cubeOfPoint, cubesOf, dnfOf, downwards, opposite, pointIn, upwards } from './cubes';
import type { Bdd } from './engines/diagrams/store';
import { partOutside } from './engines/lists/cube-difference';
import { CubeIndex } from './engines/lists/cube-index';
import type { Solver } from './engines/solver';
import { and, constant, not, or, tableOver, variable, type Bound, type Formula } from './formula';
import { monotoneAbove, monotoneBelow } from './monotone-table';
import { pointSetsOf, tableOf, writtenPoints, type WrittenPoints } from './partial';
import type { Bit } from './point';
import type { Term } from './term';
import { complement } from './truth-table';

/** Up to here a table is made sooner than a diagram. */
const MAX_TABULATED_VARIABLES = 16;

/**
 * A node has a true point below x if its low child has, or its variable is on in x and its high child has. That is a
 * monotone circuit of the size of the diagram. Each node is a definition, so that it is compiled once.
 */
function boundOfDiagram(
  { store, root, order }: Bdd,
  kind: Bound['kind'],
  variables: readonly string[],
): Formula {
  const formulas = [constant(kind === 'greatest'), constant(kind === 'least')];
  for (let node = store.first; node < store.size; node++) {
    const [low, high] = [formulas[store.low(node)], formulas[store.high(node)]];
    const x = variable(variables[order[store.label(node)]]);
    const body = kind === 'least' ? or([low, and([x, high])]) : and([high, or([x, low])]);
    formulas.push({ kind: 'use', definition: { name: null, variables, body } });
  }
  return formulas[root];
}

/** Undefined if an open cube takes the farthest point of one, and leaves others. */
function outerCubes(
  { cubes, open }: WrittenPoints,
  rest: Bit,
  arity: number,
  budget: Budget,
): readonly Term[] | undefined {
  if (open.length === 0) return cubes;
  const index = new CubeIndex(open);
  const kept = cubes.filter((cube) => partOutside(cube, index.cubesMeeting(cube), budget));
  return kept.some((cube) => index.meets(cubeOfPoint(pointIn(cube, arity, rest)))) ? undefined : kept;
}

/** The points above a true one, or below a false one, where the body's cubes tell them without a search. */
function closedCubes({ kind, definition }: Bound, budget: Budget): Term[] | undefined {
  const [set, rest, closed] =
    kind === 'least' ? (['true', 0, upwards] as const) : (['false', 1, downwards] as const);
  const written = writtenPoints(definition, set);
  return written && outerCubes(written, rest, definition.variables.length, budget)?.map(closed);
}

/** A formula that is monotone by construction. */
export function boundFormula(bound: Bound, solverOf: (body: Formula) => Solver, budget: Budget): Formula {
  const {
    kind,
    definition: { variables, body },
  } = bound;
  const points = pointSetsOf(body)[kind === 'least' ? 'true' : 'false'];
  const closed = closedCubes(bound, budget);
  if (closed) return kind === 'least' ? dnfOf(closed, variables) : cnfOf(closed.map(opposite), variables);
  // The other points may be written instead, and be closed already.
  const others = cubesOf(not(points), variables);
  if (kind === 'greatest' && others?.flat().every((literal) => literal >= 0)) return dnfOf(others, variables);
  if (kind === 'least' && others?.flat().every((literal) => literal < 0))
    return cnfOf(others.map(opposite), variables);
  const table =
    tableOf(points, variables) ??
    (variables.length <= MAX_TABULATED_VARIABLES ? solverOf(points).table(budget) : undefined);
  if (!table) return boundOfDiagram(solverOf(points).diagram(budget), kind, variables);
  return tableOver(kind === 'least' ? monotoneAbove(table) : monotoneBelow(complement(table)), variables);
}
