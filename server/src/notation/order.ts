import { unwind, type Recursion } from '../core/recursion';
import { errorAt } from '../text/problem';
import { listed } from '../text/wording';
import { headOf, targetsOf, type BoundStatement } from './program';

/** It is told at the statement of the cycle that comes first in the file. */
function reportCycle(cycle: readonly BoundStatement[], rankOf: (statement: BoundStatement) => number): void {
  const first = cycle.reduce(
    (earliest, one, at) => (rankOf(one) < rankOf(cycle[earliest]) ? at : earliest),
    0,
  );
  const [name, ...others] = [...cycle.slice(first), ...cycle.slice(0, first)].map(
    ({ syntax }) => syntax.name?.text ?? '',
  );
  const through = others.length > 0 ? `, through ${listed(others)}` : '';
  const message = `“${listed([name])}” is defined by itself${through}. Break the cycle, or declare the name as a variable.`;
  cycle[first].problems.push(errorAt(headOf(cycle[first]), 'cycle', message));
}

/**
 * The statements, each after those of them that it names. They come in file order, and no other that they name
 * reaches a cycle. Cycles that share a definition are reported as one.
 */
export function dependencyOrder(statements: readonly BoundStatement[]): BoundStatement[] {
  const unordered = new Map(statements.map((statement, rank) => [statement, rank]));
  const ordered: BoundStatement[] = [];
  const path: BoundStatement[] = [];
  const depthOf = new Map<BoundStatement, number>();
  /** The deepest place on the path that lies in a reported cycle, for each length of the path. */
  const lastReported = [-1];

  function* visit(statement: BoundStatement): Recursion<undefined> {
    depthOf.set(statement, path.push(statement) - 1);
    lastReported[path.length] = lastReported[path.length - 1];
    for (const target of targetsOf(statement)) {
      const depth = depthOf.get(target);
      if (depth === undefined && unordered.has(target)) yield visit(target);
      statement.reachesCycle ||= target.reachesCycle || depth !== undefined;
      if (depth === undefined || depth <= lastReported[path.length]) continue;
      reportCycle(path.slice(depth), (one) => unordered.get(one) ?? 0);
      for (let at = depth; at < path.length; at++) lastReported[at + 1] = at;
    }
    path.pop();
    depthOf.delete(statement);
    unordered.delete(statement);
    ordered.push(statement);
    return undefined;
  }

  for (const statement of statements) if (unordered.has(statement)) unwind(visit(statement));
  return ordered;
}
