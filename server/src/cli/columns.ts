/** The rows as lines, with each column aligned at its right, but for the first `textColumns`. */
export function alignColumns(rows: readonly (readonly string[])[], textColumns = 0): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  const padded = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(padded).join('  '));
}
