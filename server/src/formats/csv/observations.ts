// Tables of observations: a row for each case, in which rows may repeat, contradict each other and leave points out.
import type { Observation } from '../../core/fitting/fit';
import { Refusal } from '../../core/refusal';
import { fail } from '../../text/mistake';
import { errorAt, warningAt, type Span } from '../../text/problem';
import { listed } from '../../text/wording';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import { quoted, tidy } from '../scanning';
import { isLetter, valueOf, withoutGuard } from './cells';
import { sheetsOf, type SheetRow } from './sheets';

export interface ColumnChoice {
  /** By default the last column of truth values. */
  readonly outcome?: string;
  readonly ignore?: readonly string[];
}

export interface ObservedCase extends Observation, Span {
  readonly name?: string;
}

export interface Observations {
  readonly outcome: string;
  readonly variables: readonly string[];
  readonly cases: readonly ObservedCase[];
}

interface DataColumn {
  readonly index: number;
  readonly name: string;
  /** Else most of its cells are no truth values. */
  readonly holdsValues: boolean;
}

interface DataTable {
  /** Where a problem with a whole column is shown. */
  readonly top: Span;
  readonly body: readonly SheetRow[];
  readonly columns: readonly DataColumn[];
}

const NO_VALUES = 'No column of truth values is found. Write 0 and 1, TRUE and FALSE, or yes and no.';

const cellOf = ({ cells }: SheetRow, index: number): string => cells.at(index) ?? '';

/** Each column that holds anything. */
function countValues(rows: readonly SheetRow[]): Map<number, number> {
  const counts: number[] = [];
  for (const { cells } of rows)
    cells.forEach(
      (cell, index) =>
        cell && (counts[index] = (counts.at(index) ?? 0) + Number(valueOf(cell) !== undefined)),
    );
  return new Map(counts.flatMap((count, index) => [[index, count] as const]));
}

/** The header names every column of values, and stands above all of them. Other rows up there are titles. */
function splitRows(rows: readonly SheetRow[]): { header?: SheetRow; body: SheetRow[] } {
  const lower = rows.slice(rows.length >> 1).slice(0, 1000);
  const valued = [...countValues(lower)].flatMap(([index, count]) =>
    2 * count >= lower.length ? index : [],
  );
  if (valued.length === 0) fail(rows.at(1) ?? rows.at(0) ?? { start: 0, end: 0 }, 'syntax', NO_VALUES);
  // T and F are also names.
  const isData = (row: SheetRow): boolean => {
    const values = valued.map((index) => cellOf(row, index)).filter((cell) => valueOf(cell) !== undefined);
    return (
      values.length === valued.length || 2 * values.filter((cell) => !isLetter(cell)).length > valued.length
    );
  };
  const above = rows.slice(0, Math.max(0, rows.findIndex(isData)));
  // R leaves its column of row names out of the header.
  const aligned = (row: SheetRow): SheetRow =>
    row.cells.length === lower[0].cells.length - 1 && valued[0] > 0
      ? { ...row, cells: ['', ...row.cells] }
      : row;
  const at = above.findIndex((row) => valued.every((index) => cellOf(aligned(row), index)));
  const top = at < 0 ? above.length - 1 : at;
  if (top < 0) return { body: [...rows] };
  // Files that were joined have their header more than once.
  const isHeader = ({ cells }: SheetRow): boolean =>
    rows[top].cells.every((name, index) => name === cells[index]);
  return { header: aligned(rows[top]), body: rows.slice(top + 1).filter((row) => !isHeader(row)) };
}

function tableIn(text: string): DataTable {
  const [rows, second] = sheetsOf(text) as [SheetRow[], SheetRow[]?];
  if (second) fail(second[0], 'ambiguous', 'This is a second table. Give each a file of its own.');
  const { header, body } = splitRows(rows);
  const counts = countValues(body);
  header?.cells.forEach((name, index) => name && !counts.has(index) && counts.set(index, 0));
  let unnamed = 0;
  const columns = [...counts]
    .sort(([a], [b]) => a - b)
    .map(([index, count]): DataColumn => {
      const areRowNumbers = body.length > 2 && body.every((row, at) => cellOf(row, index) === String(at));
      const holdsValues = 2 * count >= body.length && !areRowNumbers;
      const name = header ? withoutGuard(cellOf(header, index)) : holdsValues ? `x${++unnamed}` : '';
      return { index, name, holdsValues };
    });
  return { top: header ?? body[0], body, columns };
}

/** The names of the columns of truth values. */
export function valueColumnsIn(text: string): string[] {
  return tableIn(text).columns.flatMap(({ name, holdsValues }) => (holdsValues && name ? name : []));
}

function columnsNamed({ columns }: DataTable, wanted: string): DataColumn[] {
  const named = columns.filter(({ name }) => name === tidy(wanted));
  if (named.length > 0) return named;
  const names = columns.flatMap(({ name }) => name || []);
  throw new Refusal(`No column is named ${quoted(wanted)}. There are: ${listed(names, 30)}.`);
}

const titleOf = ({ index, name }: DataColumn): string => `Column ${index + 1}${name && ` (${quoted(name)})`}`;

/** The conditions, then the outcome, and apart from them the column that names the cases. */
function chooseColumns(
  table: DataTable,
  choice: ColumnChoice,
  log: ProblemLog,
): { read: DataColumn[]; names?: DataColumn } {
  const { top, body, columns } = table;
  const ignored = new Set(choice.ignore?.flatMap((name) => columnsNamed(table, name)));
  const kept = columns.filter((column) => !ignored.has(column));
  const outcome =
    choice.outcome === undefined
      ? kept.findLast(({ holdsValues }) => holdsValues)
      : columnsNamed(table, choice.outcome)[0];
  if (!outcome && ignored.size === 0) fail(top, 'syntax', NO_VALUES);
  if (!outcome || ignored.has(outcome))
    throw new Refusal('The outcome cannot be among the columns that are ignored.');
  const others = kept.filter((column) => column !== outcome);
  const skipped = others.filter(({ holdsValues }) => !holdsValues);
  const areNames = ({ index }: DataColumn): boolean =>
    2 * new Set(body.slice(0, 1000).map((row) => cellOf(row, index))).size > Math.min(1000, body.length) &&
    !body.some((row) => /^\d*[.,]\d+$/.test(cellOf(row, index)));
  const names = skipped.find(areNames);
  for (const column of skipped) {
    const isLast = column === kept.at(-1) && choice.outcome === undefined;
    if (column === names && !isLast) continue;
    const then = isLast ? ` The outcome is ${quoted(outcome.name)}.` : '';
    log.push(
      warningAt(
        top,
        'ambiguous',
        `${titleOf(column)} is not read, as most of its cells are no truth values.${then}`,
      ),
    );
  }
  const read = [...others.filter(({ holdsValues }) => holdsValues), outcome];
  checkVariableCount(read.length - 1, top);
  const seen = new Set<string>();
  for (const column of read) {
    if (!column.name) fail(top, 'arity', `${titleOf(column)} has values, but no name. Name it, or clear it.`);
    if (seen.has(column.name))
      fail(top, 'duplicate-name', `Two columns are named ${quoted(column.name)}. Rename one of them.`);
    seen.add(column.name);
  }
  return { read, names };
}

/** Each bad cell is an error in `log`. A name that no column has is refused. */
export function readObservations(text: string, choice: ColumnChoice, log: ProblemLog): Observations {
  const table = tableIn(text);
  const { read, names } = chooseColumns(table, choice, log);
  const cases = table.body.map((row): ObservedCase => {
    const name = (names && cellOf(row, names.index)) || undefined;
    const bits = read.map((column) => {
      const cell = cellOf(row, column.index);
      const value = valueOf(cell);
      if (value !== undefined) return value;
      const message = `${titleOf(column)} of ${name ? `the case ${quoted(name)}` : 'this row'} is ${cell ? quoted(cell) : 'empty'}. Write 0 or 1, or leave out the row or the column.`;
      log.push(errorAt(row, 'syntax', message));
      return 0;
    });
    const value = bits.pop() ?? 0;
    return { point: bits.join(''), value, name, start: row.start, end: row.end };
  });
  const variables = read.map(({ name }) => name);
  return { outcome: variables.pop() ?? '', variables, cases };
}
