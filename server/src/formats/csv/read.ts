// Truth tables as CSV or TSV: a column for each variable, a last one for the value, and rows in any order.
import { tableOver } from '../../core/formula';
import { MAX_TABLE_VARIABLES } from '../../core/limits';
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
import { warningAt } from '../../text/problem';
import { counted } from '../../text/wording';
import { fail, type Findings } from '../damage';
import type { Contents } from '../reader';
import { quoted } from '../scanning';
import { needsGuard, readRows, valueOf, type Row } from './cells';

const DONT_CARE = /^(?:[-–—?*xd]|dc)$/i;

const filledColumns = ({ cells }: Row): number[] => cells.flatMap((cell, column) => (cell ? [column] : []));

/** Whether most of a row is values. T and F are also names, so they count only in a table that uses them. */
function holdsValues({ cells }: Row, withLetters: boolean): boolean {
  const filled = cells.filter(Boolean);
  const values = filled.filter(
    (cell) => valueOf(cell) !== undefined && (withLetters || !/^[tf]$/i.test(cell)),
  );
  return values.length * 2 > filled.length;
}

/** The header is the last row above the values that is wide enough. Others above them are titles. */
function splitRows(rows: readonly Row[]): { header?: Row; body: readonly Row[] } {
  const middle = rows.at(rows.length >> 1);
  const withLetters = middle?.cells.every((cell) => !/^[01]$/.test(cell)) ?? false;
  const width = middle ? filledColumns(middle).length : 0;
  const isWide = (row: Row): boolean => filledColumns(row).length >= Math.min(2, width);
  const first = rows.findIndex((row) => isWide(row) && holdsValues(row, withLetters));
  if (first < 0) {
    const message =
      'No row of values is found. Write 0 and 1, or TRUE and FALSE, separated by "," ";" or tabs.';
    fail(rows.at(1) ?? rows.at(0) ?? { start: 0, end: 0 }, 'syntax', message);
  }
  const header = rows.slice(0, first).findLast(isWide);
  // Files that were joined have their header more than once.
  const isHeader = ({ cells }: Row): boolean =>
    header?.cells.every((name, at) => name === cells[at]) ?? false;
  return { header, body: rows.slice(first).filter((row, at) => at === 0 || !isHeader(row)) };
}

function namesIn(header: Row): string[] {
  const names = header.cells
    .filter(Boolean)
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
  if (DONT_CARE.test(cell))
    fail(row, 'unsupported', `${place} is a don't-care. Partial functions are not read.`);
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
        `This row gives ${value} at ${point(serial)}, and an earlier one gives ${value ^ 1}.`,
      );
    }
    setTrue(given, serial);
    if (value) setTrue(table, serial);
  }
  const missing = complement(given);
  for (const serial of trueSerials(missing)) {
    const others = countTrue(missing) > 1 ? `, and ${counted(countTrue(missing) - 1, 'other')} too` : '';
    const message = `The row for ${point(serial)} is missing${others}. A truth table needs one for each point.`;
    fail(body[body.length - 1], 'vector-length', message);
  }
  return table;
}

export function readTable(text: string, findings: Findings): Contents {
  const { header, body } = splitRows(readRows(text));
  const top = header ?? body[0];
  const columns = filledColumns(top);
  if (columns.length - 1 > MAX_TABLE_VARIABLES) {
    fail(top, 'limit', `A truth table may have ${MAX_TABLE_VARIABLES} variables, and this one has more.`);
  }
  const isStray = (cell: string, column: number): boolean => cell !== '' && !top.cells[column];
  const stray = body.find(({ cells }) => cells.some(isStray));
  if (stray) {
    const column = stray.cells.findIndex(isStray);
    const message = `Column ${column + 1} has no name in the first row`;
    // Data frames are saved with their row numbers in a first column that has no name.
    if (stray.cells.findLastIndex(isStray) > columns[0])
      fail(stray, 'arity', `${message}. Name it, or clear it.`);
    findings.add(warningAt(stray, 'ambiguous', `${message}, and is not read.`));
  }
  const names = header && namesIn(header);
  const variables = names?.slice(0, -1) ?? defaultVariables(columns.length - 1);
  const definition = {
    name: names?.at(-1) ?? null,
    variables,
    body: tableOver(tableOf(body, columns), variables),
  };
  return { definitions: [{ definition, span: { start: top.start, end: top.end } }] };
}
