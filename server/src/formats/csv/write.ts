import Papa from 'papaparse';
import { MAX_TABLE_VARIABLES } from '../../core/limits';
import { pointSetsOf } from '../../core/partial';
import { pointAt } from '../../core/point';
import { Refusal } from '../../core/refusal';
import { solverFor } from '../../core/solver-for';
import { valueAt } from '../../core/truth-table';
import { grouped } from '../../text/wording';
import type { FunctionToWrite, Writing } from '../writer';
import { needsGuard } from './cells';

/** A row for each point, in the order of their serial numbers. */
export function writeTable({ name, variables, definition, solver, budget }: FunctionToWrite): Writing {
  const arity = variables.length;
  if (arity > MAX_TABLE_VARIABLES) {
    const sizes = `up to ${MAX_TABLE_VARIABLES} variables, and this function has ${grouped(arity)}`;
    throw new Refusal(`A truth table is written for ${sizes}. A PLA lists its terms instead.`);
  }
  const table = solver.table(budget);
  const open = solverFor({ variables, body: pointSetsOf(definition.body).open }, budget).table(budget);
  const header = [...variables, name].map((cell) => (needsGuard(cell) ? `'${cell}` : cell));
  function* lines(): Generator<string> {
    // In many countries a spreadsheet splits at semicolons, where the rest of a name could pass for a formula.
    yield Papa.unparse([header], { quotes: (cell: string) => cell.includes(';') });
    for (let serial = 0; serial < 2 ** arity; serial++) {
      yield [...pointAt(serial, arity), valueAt(open, serial) ? '-' : valueAt(table, serial)].join();
    }
  }
  return { size: 1n << BigInt(arity), lines: lines() };
}
