// Shrinks a set cover problem to its cyclic core (Quine, 1959; McCluskey, 1956). The only column of a row is taken.
// A row is dropped if it has all the columns of another, and a column if another has all its rows at no more cost.
//
// Invariant: some cheapest cover is the columns taken so far, and a cheapest cover of what is left.
import type { Budget } from '../../budget';
import { partOf, remainder, type CoverMatrix } from './matrix';

type Lines = CoverMatrix['rows'];

export interface Core {
  readonly matrix: CoverMatrix;
  /** Ids. */
  readonly taken: readonly number[];
}

/** Finds the lines, rows or columns, that have all the entries of a given one. */
class Supersets {
  /** A line that lacks a bit of another's cannot hold it. */
  private readonly signatures: Int32Array;
  private readonly marks: Int32Array;

  constructor(
    private readonly lines: Lines,
    private readonly across: Lines,
  ) {
    this.signatures = new Int32Array(lines.length);
    lines.forEach((line, index) => {
      for (const entry of line) this.signatures[index] |= 1 << entry;
    });
    this.marks = new Int32Array(across.length).fill(-1);
  }

  /** Shows `accept` each other line that is not dropped and holds this one. Tells whether it accepted any. */
  some(index: number, isDropped: Uint8Array, accept: (other: number) => boolean, budget: Budget): boolean {
    const { lines, across, signatures, marks } = this;
    const line = lines[index];
    let fewest = across[line[0]];
    for (const entry of line) {
      marks[entry] = index;
      if (across[entry].length < fewest.length) fewest = across[entry];
    }
    budget.spend(line.length + (fewest.length >> 1));
    for (const other of fewest) {
      const mayHold = (signatures[index] & ~signatures[other]) === 0 && lines[other].length >= line.length;
      if (!mayHold || other === index || isDropped[other]) continue;
      let spare = lines[other].length - line.length;
      for (const entry of lines[other]) if (marks[entry] !== index && --spare < 0) break;
      if (spare >= 0 && accept(other)) return true;
    }
    return false;
  }
}

function withoutDominatedRows(matrix: CoverMatrix, budget: Budget): CoverMatrix {
  const supersets = new Supersets(matrix.rows, matrix.columns);
  const isDropped = new Uint8Array(matrix.rows.length);
  const drop = (other: number): boolean => {
    isDropped[other] = 1;
    return false;
  };
  for (const row of matrix.rows.keys()) if (!isDropped[row]) supersets.some(row, isDropped, drop, budget);
  const kept = [...matrix.rows.keys()].filter((row) => !isDropped[row]);
  return kept.length < matrix.rows.length ? partOf(matrix, kept) : matrix;
}

function withoutDominatedColumns(
  matrix: CoverMatrix,
  costs: ArrayLike<number> | undefined,
  budget: Budget,
): CoverMatrix {
  const supersets = new Supersets(matrix.columns, matrix.rows);
  const isDropped = new Uint8Array(matrix.columns.length);
  const costOf = (column: number): number => costs?.[matrix.columnIds[column]] ?? 0;
  for (const column of matrix.columns.keys())
    isDropped[column] = Number(
      supersets.some(column, isDropped, (other) => costOf(other) <= costOf(column), budget),
    );
  return isDropped.includes(1) ? remainder(matrix, [], isDropped) : matrix;
}

/** `costs` are by id. Without them, only the number of columns counts. Each row must have a column. */
export function coreOf(given: CoverMatrix, costs: ArrayLike<number> | undefined, budget: Budget): Core {
  const taken: number[] = [];
  for (let matrix = given; ;) {
    const before = matrix;
    budget.spend(matrix.entries);
    const essential = [...new Set(matrix.rows.filter((row) => row.length === 1).flat())];
    for (const column of essential) taken.push(matrix.columnIds[column]);
    matrix =
      essential.length > 0
        ? remainder(matrix, essential)
        : withoutDominatedColumns(withoutDominatedRows(matrix, budget), costs, budget);
    if (matrix === before) return { matrix, taken };
  }
}
