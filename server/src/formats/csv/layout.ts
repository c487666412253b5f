// Finds the truth table among the titles, row numbers and remarks of a sheet.
import { fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import type { ProblemLog } from '../problem-log';
import { isDontCare, isLetter, isPlainValue, valueOf } from './cells';
import type { SheetRow } from './sheets';

export interface Layout {
  readonly header?: SheetRow;
  readonly body: readonly SheetRow[];
  /** Those of the variables, and then those of the values. */
  readonly columns: readonly number[];
}

/** With those that are not read. Each is looked at in every row. */
export const MAX_COLUMNS = 500;

const filledColumns = ({ cells }: SheetRow): number[] =>
  cells.flatMap((cell, column) => (cell ? [column] : []));

/** Whether most of a row is values. T and F are also names, so they count only in a table that uses them. */
function holdsValues({ cells }: SheetRow, withLetters: boolean): boolean {
  const filled = cells.filter(Boolean);
  const values = filled.filter((cell) => isPlainValue(cell) || (withLetters && isLetter(cell)));
  const open = filled.some(isPlainValue) ? filled.filter((cell) => /^[-?xX]$/.test(cell)) : [];
  return (values.length + open.length) * 2 > filled.length;
}

/** The last of these rows, unless it is rather a damaged row of values under a header as wide. */
function headerAmong(rows: readonly SheetRow[], log: ProblemLog): SheetRow | undefined {
  const last = rows.at(-1);
  if (!last) return undefined;
  const shape = filledColumns(last).join();
  const twins = rows.filter((row) => filledColumns(row).join() === shape);
  if (twins.length === 1) return last;
  const isNoName = (cell: string): boolean => cell === '-' || isPlainValue(cell);
  const header = twins.findLast(({ cells }) => !cells.some(isNoName)) ?? last;
  if (header !== twins[0]) {
    const message =
      'The names are taken from this row, though one above it could be the header. Delete either.';
    log.push(warningAt(header, 'ambiguous', message));
  }
  return header;
}

/** The header is above the values, and has several cells. Other rows up there are titles. */
function splitRows(rows: readonly SheetRow[], log: ProblemLog): Omit<Layout, 'columns'> {
  const middle = rows.at(rows.length >> 1);
  const withLetters = middle?.cells.some(isLetter) ?? false;
  const width = middle ? filledColumns(middle).length : 0;
  const isWide = (row: SheetRow): boolean => filledColumns(row).length >= Math.min(2, width);
  const first = rows.findIndex((row) => isWide(row) && holdsValues(row, withLetters));
  if (first < 0) {
    const message =
      'No row of values is found. Write 0 and 1, or TRUE and FALSE, separated by "," ";" tabs or spaces.';
    fail(rows.at(1) ?? rows.at(0) ?? { start: 0, end: 0 }, 'syntax', message);
  }
  const header = headerAmong(rows.slice(0, first).filter(isWide), log);
  const top = header ? rows.indexOf(header) + 1 : first;
  const below = rows.slice(top).filter((row, at) => top + at >= first || isWide(row));
  // Files that were joined have their header more than once.
  const isHeader = ({ cells }: SheetRow): boolean =>
    header?.cells.every((name, at) => name === cells[at]) ?? false;
  return { header, body: below.filter((row) => row === rows[first] || !isHeader(row)) };
}

/** What a column holds, if that is not values: the numbers of the rows, or remarks. */
function asideIn(body: readonly SheetRow[], column: number): string | undefined {
  const cellOf = ({ cells }: SheetRow): string => cells.at(column) ?? '';
  const first = Number(cellOf(body[0]));
  if (body.length > 2 && body.every((row, at) => cellOf(row) === String(first + at))) return 'row numbers';
  const hasNoValue = body.every((row) => valueOf(cellOf(row)) === undefined && !isDontCare(cellOf(row)));
  return hasNoValue && body.some(cellOf) ? 'no truth values' : undefined;
}

export function layoutOf(rows: readonly SheetRow[], log: ProblemLog): Layout {
  const { header, body } = splitRows(rows, log);
  const top = header ?? body[0];
  const used = new Set(filledColumns(top));
  for (const { cells } of body) cells.forEach((cell, column) => cell && used.add(column));
  if (used.size > MAX_COLUMNS)
    fail(top, 'limit', `A table may have ${MAX_COLUMNS} columns, and this one has more.`);
  const columns = [...used]
    .sort((a, b) => a - b)
    .filter((column) => {
      const aside = asideIn(body, column);
      if (aside)
        log.push(warningAt(top, 'ambiguous', `Column ${column + 1} holds ${aside}, and is not read.`));
      return !aside;
    });
  const unnamed = columns.find((column) => !top.cells[column]);
  if (header && unnamed !== undefined) {
    const row = body.find(({ cells }) => cells[unnamed]) ?? top;
    fail(row, 'arity', `Column ${unnamed + 1} has a value in this row, but no name. Name it, or clear it.`);
  }
  if (columns.length === 0 || (columns.length === 1 && body.length > 1)) {
    fail(
      top,
      'arity',
      'A table needs a column for each variable. Paste a lone column of values into a .mbf file.',
    );
  }
  return { header, body, columns };
}
