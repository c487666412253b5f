import { constantTable, POSITIONS_WITH_BIT, usedBits, WORD_ARITY, type TruthTable } from './truth-table';

/** The cell p[i, j] of the precedence matrix P_n, for any n that has those serial numbers. */
export function precedes(i: number, j: number): boolean {
  return (i & j) === i;
}

/** The rows of P_5. Each block of 32 × 32 cells in a larger P_n is either P_5 or zero. */
const WORD_ROWS = Int32Array.from({ length: 32 }, (_, i) =>
  POSITIONS_WITH_BIT.reduce((row, positions, bit) => (i & (1 << bit) ? row & positions : row), -1),
);

/** Joins row i of P_n to `table` by disjunction, in place, touching only the words where the row has ones. */
export function joinRow({ arity, words }: TruthTable, i: number): void {
  const row = WORD_ROWS[i & 31] & usedBits(arity);
  const block = i >>> WORD_ARITY;
  for (let index = block; index < words.length; index = (index + 1) | block) words[index] |= row;
}

/** Row i of P_n: the truth table of the conjunction whose characteristic vector has serial number i. */
export function precedenceRow(n: number, i: number): TruthTable {
  const row = constantTable(n, 0);
  joinRow(row, i);
  return row;
}
