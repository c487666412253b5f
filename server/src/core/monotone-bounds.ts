// The least monotone function that is true at a partial function's true points, and the greatest that is false at its
// false ones. The two are duals, and each keeps the form that the points came in.
import type { Budget } from './budget';
import { cubesOf, dnfOf, downwards, upwards } from './cubes';
import type { Bdd } from './engines/diagrams/store';
import type { Solver } from './engines/solver';
import { and, constant, not, operandsOf, or, tableOver, variable, type Bound, type Formula } from './formula';
import { monotoneAbove, monotoneBelow } from './monotone-table';
import { pointSetsOf, tableOf } from './partial';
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

/** A formula that is monotone by construction. */
export function boundFormula(
  { kind, definition: { variables, body } }: Bound,
  solverOf: (body: Formula) => Solver,
  budget: Budget,
): Formula {
  const points = pointSetsOf(body)[kind === 'least' ? 'true' : 'false'];
  const cubes = cubesOf(points, variables);
  if (cubes && kind === 'least') return dnfOf(cubes.map(upwards), variables);
  if (cubes)
    return and(
      operandsOf(dnfOf(cubes.map(downwards), variables)).map((cube) => or(operandsOf(cube).map(not))),
    );
  const table =
    tableOf(points, variables) ??
    (variables.length <= MAX_TABULATED_VARIABLES ? solverOf(points).table(budget) : undefined);
  if (!table) return boundOfDiagram(solverOf(points).diagram(budget), kind, variables);
  return tableOver(kind === 'least' ? monotoneAbove(table) : monotoneBelow(complement(table)), variables);
}
