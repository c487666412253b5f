// Columns of several bits: a bus such as `in[3..0]`, or the inputs written as one word.
import { fail } from '../../text/mistake';
import { quoted } from '../scanning';
import { isBitString, valueOf } from './cells';
import { MAX_COLUMNS } from './layout';
import type { SheetRow } from './sheets';

const BUS = /^(.+)\[(\d{1,3})(?:\.\.|:)(\d{1,3})\]$/;
/** Titles and a header come first. */
const MAX_HEADER_ROW = 50;

interface WideColumn {
  readonly width: number;
  /** Those of its bits, if the header has one cell for it. */
  readonly names?: readonly string[];
}

function busOf(cell: string): WideColumn | undefined {
  const [, stem = '', first, last] = BUS.exec(cell) ?? [];
  const [from, step] = [Number(first), Math.sign(Number(last) - Number(first))];
  const width = Math.abs(Number(last) - from) + 1;
  return stem
    ? { width, names: Array.from({ length: width }, (_, at) => `${stem}[${from + at * step}]`) }
    : undefined;
}

/** `abc` for three bits is a, b and c. Any other name is that of a bus. */
function namesFor(cell: string, width: number): readonly string[] {
  const letters = cell.replace(/[\s,()]/g, '').match(/\p{L}\d*/gu) ?? [];
  if (new Set(letters).size === width && letters.length === width) return letters;
  return Array.from({ length: width }, (_, at) => `${cell}[${width - 1 - at}]`);
}

/** In binary, or in hex as Logisim allows. */
function bitsIn(row: SheetRow, cell: string, width: number): readonly string[] {
  if (cell.length === width) return Array.from(cell);
  const isHex = cell.length === Math.ceil(width / 4) && /^[\da-fx-]+$/i.test(cell);
  const bits = cell.replace(/./g, (digit) =>
    /[x-]/i.test(digit) ? '----' : parseInt(digit, 16).toString(2).padStart(4, '0'),
  );
  if (isHex && !bits.slice(0, -width).includes('1')) return Array.from(bits.slice(-width));
  fail(row, 'syntax', `${quoted(cell)} does not fit its column, which has ${width} bits.`);
}

function widened(
  row: SheetRow,
  columns: ReadonlyMap<number, WideColumn>,
  split: (cell: string, column: WideColumn) => readonly string[],
): SheetRow {
  const parts = row.cells.map((cell, at) => {
    const column = columns.get(at);
    return column ? split(cell, column) : [cell];
  });
  return { ...row, cells: parts.flat(), divider: row.divider && parts.slice(0, row.divider).flat().length };
}

/** The wide columns under a header that has buses. One of single bits only has a name that looks like one. */
function busColumns(header: SheetRow, body: readonly SheetRow[]): Map<number, WideColumn> {
  const columns = new Map<number, WideColumn>();
  header.cells.forEach((cell, at) => {
    const bus = busOf(cell);
    if (bus && body.some(({ cells }) => !/^[01]?$/.test(cells.at(at) ?? ''))) columns.set(at, bus);
  });
  return columns;
}

/** The columns of bit strings. Beside enough single values to be a table of their own, they are only labels. */
function wordColumns(body: readonly SheetRow[]): Map<number, WideColumn> {
  const { cells: first } = body[0];
  const singles = first.filter((cell) => valueOf(cell) !== undefined).length;
  const isWide = ({ length }: string, at: number): boolean =>
    singles <= length && body.every(({ cells }) => cells.at(at)?.length === length && isBitString(cells[at]));
  return new Map(
    first.flatMap((cell, at) => (isWide(cell, at) ? [[at, { width: cell.length }] as const] : [])),
  );
}

/** Logisim's CSV has a cell for each bit already, and names a bus over the first of them. */
function withBusesSpelledOut(header: SheetRow): SheetRow {
  const cells = [...header.cells];
  cells.forEach((cell, at) => {
    const { names = [], width } = busOf(cell) ?? { width: 0 };
    const under = cells.slice(at + 1, at + width);
    if (width > 1 && under.length === width - 1 && !under.some(Boolean)) cells.splice(at, width, ...names);
  });
  return { ...header, cells };
}

/** The same rows with a cell for each bit. */
export function withSingleBits(rows: readonly SheetRow[]): readonly SheetRow[] {
  const top = rows.slice(0, MAX_HEADER_ROW);
  const underBuses = top.findIndex(({ cells }) => cells.some((cell) => BUS.test(cell))) + 1;
  const first =
    underBuses ||
    top.findIndex(({ cells }) => cells.length > 1 && cells.some((cell) => /^[01-]{2,}$/.test(cell)));
  if (first < 0 || first >= rows.length) return rows;
  const [header, body] = [first > 0 ? rows[first - 1] : undefined, rows.slice(first)];
  const columns = header && underBuses ? busColumns(header, body) : wordColumns(body);
  const added = [...columns.values()].reduce((sum, { width }) => sum + width - 1, 0);
  if (added === 0 && header && underBuses) return rows.with(first - 1, withBusesSpelledOut(header));
  if (added === 0 || added > MAX_COLUMNS || body[0].cells.length < 2) return rows;

  const isCellForCell = header?.cells.length === body[0].cells.length;
  const names =
    header && isCellForCell
      ? widened(header, columns, (cell, column) => column.names ?? namesFor(cell, column.width))
      : header;
  return [
    ...rows.slice(0, Math.max(0, first - 1)),
    ...(names ? [names] : []),
    ...body.map((row) => widened(row, columns, (cell, { width }) => bitsIn(row, cell, width))),
  ];
}
