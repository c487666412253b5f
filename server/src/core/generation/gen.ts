// The paper's Gen. Its recursion joins a row i of P_n to the function, prints it, and then calls itself for each
// zero j > i, from the right. So the rows on its stack are the function's own prime implicants, and the next call
// is always for the rightmost zero. Here the function stands for the stack: Gen resumes anywhere, in one table.
import { highestOne } from '../bits';
import { precedenceRow } from '../precedence';
import { constantTable, usedBits, WORD_ARITY, type TruthTable } from '../truth-table';

/** At 256·k + byte: the disjunction of the rows of P_5 that the byte marks when it is the k-th of a word. */
export const ROWS_OF_BYTE = new Int32Array(4 * 256);
for (let i = 0; i < 32; i++) {
  const [row] = precedenceRow(WORD_ARITY, i).words;
  const start = 256 * (i >> 3);
  const mark = 1 << (i & 7);
  for (let lower = 0; lower < mark; lower++)
    ROWS_OF_BYTE[start + mark + lower] = ROWS_OF_BYTE[start + lower] | row;
}

/** The disjunction of the rows of P_5 whose numbers are the ones of `marks`. */
function rowsOf(marks: number): number {
  return (
    ROWS_OF_BYTE[marks & 255] |
    ROWS_OF_BYTE[256 + ((marks >> 8) & 255)] |
    ROWS_OF_BYTE[512 + ((marks >> 16) & 255)] |
    ROWS_OF_BYTE[768 + (marks >>> 24)]
  );
}

/** The ones that the rows which start in earlier words have in this word. */
export function fromEarlierRows(words: Int32Array, index: number): number {
  let ones = 0;
  for (let bits = index; bits !== 0; bits &= bits - 1) ones |= words[index ^ (bits & -bits)];
  return ones;
}

/** Returns from the calls for rows after j and makes the call for j: keeps the rows before j, and joins row j. */
export function branchAt({ arity, words }: TruthTable, j: number): void {
  const index = j >> WORD_ARITY;
  const mark = 1 << (j & 31);
  const rows = rowsOf((words[index] & ~-mark) | mark);
  words[index] = (rows & usedBits(arity)) | fromEarlierRows(words, index);
  for (let later = index + 1; later < words.length; later++) words[later] = fromEarlierRows(words, later);
}

/**
 * Turns a monotone function, in place, into the next one that differs from it at `position` or before.
 * False if there is none.
 */
export function skipPast(table: TruthTable, position: number): boolean {
  let index = position >> WORD_ARITY;
  let zeros = ~table.words[index] & (-1 >>> (31 - (position & 31)));
  while (zeros === 0) {
    if (--index < 0) return false;
    zeros = ~table.words[index];
  }
  branchAt(table, (index << WORD_ARITY) + highestOne(zeros));
  return true;
}

/** Turns a monotone function, in place, into the next one in lexicographic order. False after constant 1. */
export function advance(table: TruthTable): boolean {
  return skipPast(table, (1 << table.arity) - 1);
}

/** The functions of M_n from `first` on, in lexicographic order. Each step overwrites the table of the last. */
export function* gen(n: number, first = constantTable(n, 0)): Generator<TruthTable> {
  const table = copyTable(first);
  do yield table;
  while (advance(table));
}

export function copyTable({ arity, words }: TruthTable): TruthTable {
  return { arity, words: words.slice() };
}

/** The lexicographic order of the vectors of two functions of the same variables. */
export function compareTables(a: TruthTable, b: TruthTable): number {
  for (let index = 0; index < a.words.length; index++) {
    const differences = a.words[index] ^ b.words[index];
    if (differences !== 0) return a.words[index] & differences & -differences ? 1 : -1;
  }
  return 0;
}
