import type { TableCell, TableRow } from '@crossdeck/ir'

/**
 * AsciiDoc finds the rows by counting cells. So each row gets all of its own, no span reaches beyond the last row, and a
 * row that is wholly covered from above is left out.
 */
export function asGrid(written: readonly TableRow[], columns: number): { rows: TableRow[]; width: number } {
  const taken = written.map(() => 0)
  for (const [index, { cells }] of written.entries())
    for (const { columnSpan = 1, rowSpan = 1 } of cells)
      for (let row = index; row < Math.min(index + rowSpan, written.length); row++)
        taken[row] = (taken[row] ?? 0) + columnSpan
  const width = Math.max(columns, ...taken)

  const filled = written.map((row, index) => {
    const missing = Array.from(
      { length: width - (taken[index] ?? 0) },
      (): TableCell => ({ type: 'tableCell', blocks: [] }),
    )
    return { ...row, cells: [...row.cells, ...missing] }
  })
  const hasCells = ({ cells }: TableRow) => cells.length > 0
  const rows = filled.map((row, index) => ({
    ...row,
    cells: row.cells.map((cell) => ({
      ...cell,
      rowSpan: filled.slice(index, index + (cell.rowSpan ?? 1)).filter(hasCells).length,
    })),
  }))
  return { rows: rows.filter(hasCells), width }
}
