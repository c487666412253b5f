/** The rows as lines, with each column aligned at its right. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  '));
}
