import Papa from 'papaparse';
import type { Bit } from '../../core/point';
import type { Span } from '../../text/problem';
import { fail } from '../damage';
import { tidy } from '../scanning';

export interface Row extends Span {
  readonly cells: readonly string[];
}

/** TRUE and FALSE, also as spreadsheets write them in other languages. */
const TRUE_WORDS =
  'true yes wahr vrai verdadero verdadeiro vero waar sant sand prawda pravda igaz tosi истина';
const FALSE_WORDS = 'false no falsch faux falso onwaar falskt falsk fałsz nepravda hamis epätosi ложь';

const VALUES = new Map<string, Bit>([
  ...['1', 't', ...TRUE_WORDS.split(' ')].map((word) => [word, 1] as const),
  ...['0', 'f', ...FALSE_WORDS.split(' ')].map((word) => [word, 0] as const),
]);

/** What a number format adds to a bit, as in 1,00 and 1.0E+00. */
const NUMBER_ENDING = /(?<=^[01])(?:[.,]0+)?(?:e[+-]?0+)?$/;

export function valueOf(cell: string): Bit | undefined {
  return VALUES.get(cell) ?? VALUES.get(cell.normalize('NFKC').toLowerCase().replace(NUMBER_ENDING, ''));
}

/** T and F are values in some tables, and names in others. */
export function isLetter(cell: string): boolean {
  return /^[tf]$/i.test(cell);
}

export function isPlainValue(cell: string): boolean {
  return valueOf(cell) !== undefined && !isLetter(cell);
}

export function isDontCare(cell: string): boolean {
  return /^(?:[-–—?*xd]|dc)$/i.test(cell);
}

/** A name that a spreadsheet would run as a formula, or that would pass for a value, is led by an apostrophe. */
export function needsGuard(name: string): boolean {
  const bare = name.replace(/^'+/, '');
  return /^[=+\-@]/.test(bare) || isPlainValue(bare);
}

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_CHARACTERS = 1 << 16;

/** The separator that sets the most values apart. Papa Parse's own guess is misled by a title. */
function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n' });
    return data
      .flat()
      .reduce((score, cell) => score + (cell.trim() && valueOf(tidy(cell)) !== undefined ? 1 : 0), 0);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** The rows that hold anything, with their cells trimmed. */
export function readRows(original: string): Row[] {
  // One kind of line end, with every offset kept.
  const text = original.replaceAll('\r', '\n').replace(/^\ufeff/, '\n');
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separatorOf(text),
    newline: '\n',
    step: ({ data, errors, meta: { cursor } }) => {
      const end = text[cursor - 1] === '\n' ? Math.max(start, cursor - 1) : cursor;
      if (errors.length > 0)
        fail({ start, end: start + 1 }, 'syntax', 'A quoted cell of this row is not closed.');
      const cells = data.map((cell) => (cell.length === 1 && cell > ' ' && cell <= '~' ? cell : tidy(cell)));
      if (cells.some(Boolean)) rows.push({ cells, start, end });
      start = cursor;
    },
  });
  return rows;
}
