import type { Bit } from '../../core/point';

/** TRUE and FALSE, also as spreadsheets write them in other languages. */
const TRUE_WORDS =
  'true ⊤ yes wahr vrai verdadero verdadeiro vero waar sant sand prawda pravda igaz tosi истина';
const FALSE_WORDS = 'false ⊥ no falsch faux falso onwaar falskt falsk fałsz nepravda hamis epätosi ложь';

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

export function withoutGuard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
}

/** Several bits in one cell, as in `011` and `1-`. */
export function isBitString(cell: string): boolean {
  return /^[01x-]{2,}$/i.test(cell);
}
