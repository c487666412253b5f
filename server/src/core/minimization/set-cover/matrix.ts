/** A set cover problem: choose columns, so that each row has one. Indices are its own, and ids those of the first. */
export interface CoverMatrix {
  /** The columns of each row, and the rows of each column. */
  readonly rows: readonly (readonly number[])[];
  readonly columns: readonly (readonly number[])[];
  readonly rowIds: readonly number[];
  readonly columnIds: readonly number[];
  readonly entries: number;
}

/** A column that none of the rows has is left out. */
function assembled(
  given: readonly (readonly number[])[],
  rowIds: readonly number[],
  ids: ArrayLike<number>,
  isDropped: Uint8Array = new Uint8Array(ids.length),
): CoverMatrix {
  const placeOf = new Int32Array(ids.length).fill(-1);
  const columns: number[][] = [];
  const columnIds: number[] = [];
  let entries = 0;
  const rows = given.map((old, index) => {
    const row: number[] = [];
    for (const column of old) {
      if (isDropped[column]) continue;
      if (placeOf[column] < 0) {
        placeOf[column] = columns.push([]) - 1;
        columnIds.push(ids[column]);
      }
      row.push(placeOf[column]);
      columns[placeOf[column]].push(index);
    }
    entries += row.length;
    return row;
  });
  return { rows, columns, rowIds, columnIds, entries };
}

export function matrixOf(rows: readonly (readonly number[])[], columnCount: number): CoverMatrix {
  return assembled(
    rows,
    [...rows.keys()],
    Int32Array.from({ length: columnCount }, (_, id) => id),
  );
}

export function partOf(matrix: CoverMatrix, rows: readonly number[], isDropped?: Uint8Array): CoverMatrix {
  return assembled(
    rows.map((row) => matrix.rows[row]),
    rows.map((row) => matrix.rowIds[row]),
    matrix.columnIds,
    isDropped,
  );
}

/** What is left to cover once some columns are taken, and others ruled out. A row may then have no column. */
export function remainder(
  matrix: CoverMatrix,
  taken: readonly number[],
  isDropped?: Uint8Array,
): CoverMatrix {
  const isCovered = new Uint8Array(matrix.rows.length);
  for (const column of taken) for (const row of matrix.columns[column]) isCovered[row] = 1;
  const open = [...matrix.rows.keys()].filter((row) => !isCovered[row]);
  return partOf(matrix, open, isDropped);
}

/** The parts that share no column, smallest first. Each can be covered by itself. */
export function blocksOf(matrix: CoverMatrix): CoverMatrix[] {
  const [isReached, isWalked] = [new Uint8Array(matrix.rows.length), new Uint8Array(matrix.columns.length)];
  const blocks: CoverMatrix[] = [];
  for (const first of matrix.rows.keys()) {
    if (isReached[first]) continue;
    isReached[first] = 1;
    const rows = [first];
    for (const row of rows) {
      for (const column of matrix.rows[row]) {
        if (isWalked[column]) continue;
        isWalked[column] = 1;
        for (const other of matrix.columns[column]) {
          if (!isReached[other]) rows.push(other);
          isReached[other] = 1;
        }
      }
    }
    blocks.push(
      partOf(
        matrix,
        rows.sort((a, b) => a - b),
      ),
    );
  }
  return blocks.sort((a, b) => a.entries - b.entries);
}
