// Splits a text into cells: at a separator, as Markdown does, or at spaces.
import Papa from 'papaparse';
import { fail } from '../../text/mistake';
import type { Span } from '../../text/problem';
import { linesOf, tidy, type Piece } from '../scanning';
import { isBitString, isDontCare, valueOf } from './cells';

export interface SheetRow extends Span {
  readonly cells: readonly string[];
  /** How many cells stand before the bar that parts inputs from outputs, if it has one. */
  readonly divider?: number;
}

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_CHARACTERS = 1 << 16;
const RULE = /^(?=.*(?:[-=~_─═━]{3}|^~))[-=~_:+|,;\s\u2500-\u257f]+$/;
const MARKDOWN_RULE = /^(?=[^-]*-)(?=[^|]*\|)[-:|\s]+$/;
const BAR = /^(?:\|+|[│┃║]|->|=>|→|:|=)$/;

/** Whether most of a row's cells, of which there are several, could be values. */
export function mayHoldValues(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const values = filled.filter(
    (cell) => valueOf(cell) !== undefined || isBitString(cell) || isDontCare(cell),
  );
  return filled.length > 1 && values.length * 2 > filled.length;
}

/** In `0 0 | 1 | 1`, the bars alone would leave two values in one cell. */
const isCrowded = ({ cells }: SheetRow): boolean =>
  cells.some((cell) => /^[01x-]+(?: [01x-]+)+$/i.test(cell));

/** `f(x, y)`, which a comma or a space has cut in pieces. */
function withBracketsWhole(cells: readonly string[], glue: string): readonly string[] {
  const whole: string[] = [];
  for (let at = 0; at < cells.length; at++) {
    const isOpen = /\([^)]*$/.test(cells[at]);
    const length = isOpen ? cells.slice(at + 1, at + 64).findIndex((cell) => cell.includes(')')) + 1 : 0;
    whole.push(cells.slice(at, at + length + 1).join(glue));
    at += length;
  }
  return whole;
}

/** `f(x, y)` beside the columns x and y is called f. */
function withoutArguments(cells: readonly string[]): readonly string[] {
  return cells.map((cell) => {
    const [, name = cell, list = ''] = /^([^()]+?) ?\(([^()]+)\)$/.exec(cell) ?? [];
    return list.split(',').every((one) => one !== '' && cells.includes(one.trim())) ? name : cell;
  });
}

function separatedRows(original: string, delimiter: string, onBadQuote: (row: Span) => void): SheetRow[] {
  // One kind of line end, with every offset kept.
  const text = original.replaceAll('\r', '\n').replace(/^\ufeff/, '\n');
  const rows: SheetRow[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta: { cursor } }) => {
      const end = text[cursor - 1] === '\n' ? Math.max(start, cursor - 1) : cursor;
      if (errors.length > 0) onBadQuote({ start, end: start + 1 });
      let cells: readonly string[] = data.map((cell) =>
        cell.length === 1 && cell > ' ' && cell <= '~' ? cell : tidy(cell),
      );
      const whole =
        delimiter === ',' && cells.some((cell) => cell.includes('(')) ? withBracketsWhole(cells, ',') : cells;
      if (whole.length < cells.length) cells = withoutArguments(whole);
      // Logisim's CSV has a column of bars.
      const bar = cells.indexOf('|');
      if (
        bar > 0 &&
        (rows.length > 0 ? rows[0].divider === bar : bar < cells.length - 1 && text.includes('|', cursor))
      )
        cells = cells.toSpliced(bar, 1);
      const divider =
        cells.length < data.length && bar > 0 ? bar : delimiter === '|' && cells.length === 2 ? 1 : undefined;
      if (cells.some(Boolean) && !RULE.test(text.slice(start, end)))
        rows.push({ cells, start, end, divider });
      start = cursor;
    },
  });
  return rows;
}

/** As Logisim writes them, and as people type them. `#` starts a comment. */
function spacedRows(text: string): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const line of linesOf(text)) {
    const code = line.text.replace(/(?:^|\s)#.*/, '');
    const words = withBracketsWhole(code.match(/\|+|[│┃║]|[^\s|│┃║]+/g) ?? [], ' ');
    const cells = withoutArguments(words.filter((word) => !BAR.test(word)).map(tidy));
    const inner = words.slice(
      Number(BAR.test(words.at(0) ?? '')),
      words.length - Number(BAR.test(words.at(-1) ?? '')),
    );
    const divider = inner.length === cells.length + 1 ? inner.findIndex((word) => BAR.test(word)) : undefined;
    if (cells.length > 0 && !RULE.test(code)) rows.push({ cells, start: line.start, end: line.end, divider });
  }
  const header = rows.findIndex(({ cells }) => mayHoldValues(cells)) - 1;
  return header < 0 ? rows : rows.with(header, fittedHeader(text, rows[header], rows[header + 1]));
}

/** Names may have spaces if wider gaps part the columns, and pandas prints none over its row numbers. */
function fittedHeader(text: string, header: SheetRow, { cells: values }: SheetRow): SheetRow {
  if (header.cells.length === values.length) return header;
  const wide = text
    .slice(header.start, header.end)
    .trim()
    .split(/\s{2,}|\t/)
    .map(tidy);
  if (wide.length === values.length) return { ...header, cells: withoutArguments(wide) };
  const isIndexed =
    header.cells.length === values.length - 1 &&
    values[0] === '0' &&
    /[ \t]/.test(text.charAt(header.start - 1));
  return isIndexed ? { ...header, cells: ['', ...header.cells] } : header;
}

function markdownRow({ text, start, end }: Piece): SheetRow {
  const plain = (cell: string): string =>
    tidy(cell)
      .replace(/^(\*\*|__|[`$])(.+)\1$/, '$2')
      .replaceAll('\\|', '|');
  return {
    cells: withoutArguments(
      text
        .replace(/^\|/, '')
        .split(/(?<!\\)\|/)
        .map(plain),
    ),
    start,
    end,
  };
}

/** The tables that hold values, among the prose of a page. */
export function markdownTables(text: string): SheetRow[][] {
  const tables: SheetRow[][] = [];
  let above: Piece | undefined;
  let table: SheetRow[] | undefined;
  for (const line of /-:?\s*\|/.test(text) ? linesOf(text) : []) {
    const isNextLine =
      above !== undefined &&
      text
        .slice(above.end, line.start)
        .replace('\r\n', '\n')
        .split(/[\r\n]/).length === 2;
    if (!isNextLine || !line.text.includes('|')) table = undefined;
    if (table) table.push(markdownRow(line));
    else if (above && isNextLine && MARKDOWN_RULE.test(line.text) && /\p{L}/u.test(above.text))
      tables.push((table = [markdownRow(above)]));
    above = line;
  }
  return tables.filter(
    (rows) => rows.slice(1).some(({ cells }) => mayHoldValues(cells)) && !rows.some(isCrowded),
  );
}

/** The separator that sets the most values apart, or none for spaces. Papa Parse's own guess is misled by a title. */
function separatorOf(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const worth = (cell: string): number => (valueOf(cell) !== undefined ? 2 : Number(isBitString(cell)));
  // The sample may end inside a quoted cell.
  const splits = SEPARATORS.map((delimiter) => separatedRows(sample, delimiter, () => undefined));
  const scores = splits.map((rows) =>
    rows.flatMap(({ cells }) => cells).reduce((sum, cell) => sum + worth(cell), 0),
  );
  const best = scores.indexOf(Math.max(...scores));
  const valueRows = (rows: readonly SheetRow[]): SheetRow[] =>
    rows.filter(({ cells }) => mayHoldValues(cells));
  const [spaced, separated] = [valueRows(spacedRows(sample)), valueRows(splits[best])];
  const hasCrowdedCells = splits[best].filter(isCrowded).length * 2 > splits[best].length;
  return spaced.length > separated.length * 1.5 || (hasCrowdedCells && spaced.length >= separated.length)
    ? undefined
    : SEPARATORS[best];
}

/** The rows that hold anything, with their cells trimmed. Only a Markdown page can have several tables. */
export function sheetsOf(text: string): SheetRow[][] {
  const tables = markdownTables(text);
  if (tables.length > 0) return tables;
  const separator = separatorOf(text);
  if (separator === undefined) return [spacedRows(text)];
  return [
    separatedRows(text, separator, (row) => fail(row, 'syntax', 'A quoted cell of this row is not closed.')),
  ];
}
