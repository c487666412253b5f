import { unwind, type Recursion } from '../core/recursion';
import { errorAt, type Problem } from '../text/problem';
import { listed } from '../text/wording';
import { headOf, targetsOf, type BoundStatement } from './program';

function cycleProblem(cycle: readonly BoundStatement[]): Problem {
  const first = cycle.reduce((earliest, { index }, at) => (index < cycle[earliest].index ? at : earliest), 0);
  const [name, ...others] = [...cycle.slice(first), ...cycle.slice(0, first)].map(
    ({ syntax }) => syntax.name?.text ?? '',
  );
  const through = others.length > 0 ? `, through ${listed(others)}` : '';
  return errorAt(
    headOf(cycle[first]),
    'cycle',
    `“${listed([name])}” is defined by itself${through}. Break the cycle, or declare the name as a variable.`,
  );
}

/** The statements, each after those that it names. Cycles that share a definition are reported as one. */
export function dependencyOrder(
  statements: readonly BoundStatement[],
  problems: Problem[],
): BoundStatement[] {
  const ordered = new Set<BoundStatement>();
  const path: BoundStatement[] = [];
  const depthOf = new Map<BoundStatement, number>();
  /** The deepest place on the path that lies in a reported cycle, for each length of the path. */
  const lastReported = [-1];

  function* visit(statement: BoundStatement): Recursion<undefined> {
    depthOf.set(statement, path.push(statement) - 1);
    lastReported[path.length] = lastReported[path.length - 1];
    for (const target of targetsOf(statement)) {
      if (ordered.has(target)) continue;
      const depth = depthOf.get(target);
      if (depth === undefined) {
        yield visit(target);
        continue;
      }
      if (depth <= lastReported[path.length]) continue;
      problems.push(cycleProblem(path.slice(depth)));
      for (let at = depth; at < path.length; at++) lastReported[at + 1] = at;
    }
    path.pop();
    ordered.add(statement);
    return undefined;
  }

  for (const statement of statements) if (!ordered.has(statement)) unwind(visit(statement));
  return [...ordered];
}
