import type { Budget } from '../core/budget';
import { maxFalse, minTrue } from '../core/monotone-table';
import { PartialSolver, type AnySolver } from '../core/partial-solver';
import { precedenceRow } from '../core/precedence';
import { partialVectorOf, trueSerials, vectorOf, type TruthTable } from '../core/truth-table';
import type { Pictures } from '../protocol';

export function picturesOf(solver: AnySolver, budget: Budget): Pictures {
  const tableOf = (name: 'true' | 'least' | 'greatest'): TruthTable =>
    (solver instanceof PartialSolver ? solver.whole(name, budget) : solver).table(budget);
  const table = tableOf('true');
  const open = solver instanceof PartialSolver ? solver.whole('open', budget).table(budget) : undefined;
  const isMonotone = !solver.witness(budget);
  return {
    vector: partialVectorOf(table, open),
    minTrue: isMonotone ? [...trueSerials(minTrue(tableOf('least')))] : [],
    maxFalse: isMonotone ? [...trueSerials(maxFalse(tableOf('greatest')))] : [],
    matrix: Array.from({ length: 2 ** table.arity }, (_, i) => vectorOf(precedenceRow(table.arity, i))),
  };
}
