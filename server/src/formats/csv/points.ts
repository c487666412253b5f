// The points that the rows of a table stand for. A don't-care among the inputs stands for both values.
import { lowestOne } from '../../core/bits';
import { bitsOf, pointAt } from '../../core/point';
import {
  complement,
  constantTable,
  countTrue,
  forEachWordOfCube,
  intersection,
  trueSerials,
  type TruthTable,
} from '../../core/truth-table';
import { fail } from '../../text/mistake';
import { counted } from '../../text/wording';
import { quoted } from '../scanning';
import { isDontCare, valueOf } from './cells';
import type { SheetRow } from './sheets';

export const FOR_OBSERVATIONS = 'For a table of observations, use mbf fit, or “MBF: Fit a Rule to Data…”.';

/** A row as one of `0 1 -` for each column that is read. */
export interface Entry {
  readonly row: SheetRow;
  readonly symbols: string;
}

export function entryOf(row: SheetRow, columns: readonly number[]): Entry {
  const symbolIn = (column: number): string | number => {
    const cell = row.cells.at(column) ?? '';
    const message = (): string =>
      `Column ${column + 1} of this row is ${cell ? quoted(cell) : 'empty'}. Write 0 or 1, or TRUE or FALSE.`;
    return valueOf(cell) ?? (isDontCare(cell) ? '-' : fail(row, 'syntax', message()));
  };
  return { row, symbols: columns.map(symbolIn).join('') };
}

/** The points that no row gives, with the first `arity` columns as the inputs. */
function missingPoints(entries: readonly Entry[], arity: number): TruthTable {
  const given = constantTable(arity, 0);
  for (const { symbols } of entries)
    forEachWordOfCube(symbols, arity, (index, mask) => (given.words[index] |= mask));
  return complement(given);
}

export function coversAllPoints(entries: readonly Entry[], arity: number): boolean {
  const sizeOf = ({ symbols }: Entry): number =>
    symbols.includes('-') ? 2 ** (symbols.slice(0, arity).split('-').length - 1) : 1;
  const mayCover = entries.reduce((sum, entry) => sum + sizeOf(entry), 0) >= 2 ** arity;
  return mayCover && countTrue(missingPoints(entries, arity)) === 0;
}

export function requireAllPoints(entries: readonly Entry[], arity: number): void {
  const missing = missingPoints(entries, arity);
  for (const serial of trueSerials(missing)) {
    const others = countTrue(missing) > 1 ? `, and ${counted(countTrue(missing) - 1, 'other')} too` : '';
    const message = `The row for ${bitsOf(pointAt(serial, arity))} is missing${others}. Each point needs a row. If there are several outputs, put an empty column before them. ${FOR_OBSERVATIONS}`;
    fail(entries[entries.length - 1].row, 'vector-length', message);
  }
}

/**
 * The function in the column at `place`, or else the first row that contradicts an earlier one, and where.
 * A point is open if no row gives it a value.
 */
export function outputAt(
  entries: readonly Entry[],
  arity: number,
  place: number,
): Record<'true' | 'open', TruthTable> | { readonly entry: Entry; readonly point: string } {
  const tables = [constantTable(arity, 0), constantTable(arity, 0)];
  for (const entry of entries) {
    if (entry.symbols[place] === '-') continue;
    const value = Number(entry.symbols[place]);
    let clash = -1;
    forEachWordOfCube(entry.symbols, arity, (index, mask) => {
      const both = tables[1 - value].words[index] & mask;
      if (both !== 0) clash = index * 32 + lowestOne(both);
      tables[value].words[index] |= mask;
    });
    if (clash >= 0) return { entry, point: bitsOf(pointAt(clash, arity)) };
  }
  return { true: tables[1], open: intersection(complement(tables[0]), complement(tables[1])) };
}
