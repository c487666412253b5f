// Truth tables as CSV or TSV: a column for each variable, a last one for the value, and rows in any order.
import { tableOver } from '../../core/formula';
import { bitsOf, pointAt } from '../../core/point';
import {
  constantTable,
  countTrue,
  setTrue,
  trueSerials,
  complement,
  valueAt,
  type TruthTable,
} from '../../core/truth-table';
import { defaultVariables } from '../../core/variables';
import { counted } from '../../text/wording';
import { fail, type Findings } from '../damage';
import type { Contents } from '../reader';
import { quoted } from '../scanning';
import { isDontCare, needsGuard, readRows, valueOf, type Row } from './cells';
import { layoutOf } from './layout';

function namesIn(header: Row, columns: readonly number[]): string[] {
  const names = columns
    .map((column) => header.cells[column])
    .map((cell) => (cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell));
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice === undefined) return names;
  fail(header, 'duplicate-name', `Two columns are named ${quoted(twice)}. Rename one of them.`);
}

function bitIn(row: Row, column: number): number {
  const cell = row.cells.at(column) ?? '';
  const bit = valueOf(cell);
  if (bit !== undefined) return bit;
  const place = `Column ${column + 1} of this row`;
  if (isDontCare(cell)) fail(row, 'unsupported', `${place} is a don't-care. Partial functions are not read.`);
  fail(row, 'syntax', `${place} is ${cell ? quoted(cell) : 'empty'}. Write 0 or 1, or TRUE or FALSE.`);
}

function tableOf(body: readonly Row[], columns: readonly number[]): TruthTable {
  const arity = columns.length - 1;
  const [table, given] = [constantTable(arity, 0), constantTable(arity, 0)];
  const point = (serial: number): string => bitsOf(pointAt(serial, arity));
  for (const row of body) {
    const bits = columns.reduce((before, column) => before * 2 + bitIn(row, column), 0);
    const [serial, value] = [bits >>> 1, bits & 1];
    if (valueAt(given, serial) && valueAt(table, serial) !== value) {
      fail(
        row,
        'syntax',
        `This row gives ${value} at ${point(serial)}, and an earlier one ${value ^ 1}. The last column must be the value.`,
      );
    }
    setTrue(given, serial);
    if (value) setTrue(table, serial);
  }
  const missing = complement(given);
  for (const serial of trueSerials(missing)) {
    const others = countTrue(missing) > 1 ? `, and ${counted(countTrue(missing) - 1, 'other')} too` : '';
    const message = `The row for ${point(serial)} is missing${others}. Each point needs a row, and only the last column is the value.`;
    fail(body[body.length - 1], 'vector-length', message);
  }
  return table;
}

export function readTable(text: string, findings: Findings): Contents {
  const { header, body, columns } = layoutOf(readRows(text), findings);
  const names = header && namesIn(header, columns);
  const variables = names?.slice(0, -1) ?? defaultVariables(columns.length - 1);
  const table = tableOf(body, columns);
  const { start, end } = header ?? body[0];
  const definition = { name: names?.at(-1) ?? null, variables, body: tableOver(table, variables) };
  return { definitions: [{ definition, span: { start, end } }] };
}
