import type { Cell, Item, TableItem } from '../model.js'

type Rows = TableItem['rows']

/** The body's rows from one to before another. A cell that spans a cut is on both sides of it. */
function between(body: Rows, from: number, to: number): Rows {
  return body.slice(from, to).map((row, offset) =>
    row.map((own, column) => {
      const y = from + offset
      const start =
        offset === 0 && !own ? body.findLastIndex((above, at) => at < y && at + (above[column]?.rowSpan ?? 0) > y) : y
      const cell = body[start]?.[column]
      return cell && { ...cell, rowSpan: Math.min(start + cell.rowSpan, to) - y }
    }),
  )
}

/** A table with its head and some of its other rows. */
export const partOf = (table: TableItem, from: number, to = table.rows.length - table.headRows): TableItem => ({
  ...table,
  rows: [...between(table.rows, 0, table.headRows), ...between(table.rows.slice(table.headRows), from, to)],
})

/** Whether a cell spans the line above a row of the body. */
export const isSpanned = ({ rows, headRows }: TableItem, index: number): boolean =>
  rows.slice(headRows, headRows + index).some((row, at) => row.some((cell) => cell && at + cell.rowSpan > index))

/** The table as two, with its first row in both. A cell that is over on the first page is repeated only if it names the row. */
export function throughFirstRow(
  table: TableItem,
  halve: (cell: Cell, column: number) => [Item[], Item[]],
): [TableItem, TableItem] {
  const { headRows } = table
  const first = partOf(table, 0, 1)
  const halves = (first.rows[headRows] ?? []).map((cell, column) => cell && halve(cell, column))
  const withItems = ({ rows }: TableItem, itemsAt: (column: number) => Item[]) =>
    rows.map((row, y) =>
      y === headRows ? row.map((cell, column) => cell && { ...cell, items: itemsAt(column) }) : row,
    )
  const restAt = (column: number) => {
    const [start = [], rest = []] = halves[column] ?? []
    return rest.length > 0 || column > 0 ? rest : start
  }
  return [
    { ...table, rows: withItems(first, (column) => halves[column]?.[0] ?? []) },
    { ...table, rows: withItems(table, restAt) },
  ]
}
