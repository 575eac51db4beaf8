/** Rows of text, with their cells lined up. */
export function columns(rows: string[][], indent = '  '): string {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, column) => cell.padEnd(width(column)))
          .join('  ')
          .trimEnd(),
    )
    .join('\n')
}
