/** The cells of one row, without their quotes and the spaces around them. */
export interface Row {
  cells: string[]
  /** Where it starts. The text's first line is 1. */
  line: number
  /** A quotation mark in it is not closed, so it was split at every separator. */
  hasStrayQuote?: boolean
}

export const filledCellsOf = ({ cells }: Row): string[] => cells.filter(Boolean)

/** The number of cells that most rows have. Of two as common, it is that of the earlier row. */
export function usualWidthOf(rows: readonly Row[]): number {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? 0
}
