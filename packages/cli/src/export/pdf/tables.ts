import type { Cell } from '../hints.js'
import { isTag, type Kid, type Tag } from './tags.js'

type CellTag = Tag & { cell: Cell }

const isCell = (kid: Kid): kid is CellTag => isTag(kid) && kid.cell !== undefined
const isCaption = (kid: Kid) => isTag(kid) && kid.type === 'Caption'

/**
 * Makes the rows of a table from its cells. Each row must be as wide as the others, but Chromium leaves out a cell that
 * is empty, that waits for its step, or that is on another page.
 */
export function tableOf(table: Tag): Kid[] {
  const cells = table.kids.filter(isCell)
  const caption = table.kids.find(isCaption)
  const others = table.kids.filter((kid) => !isCell(kid) && kid !== caption)
  if (cells.length === 0) return table.kids

  const starts = new Map(cells.map((tag) => [`${tag.cell.row},${tag.cell.column}`, tag]))
  const shown = [...new Set(cells.map(({ cell }) => cell.row))].sort((a, b) => a - b)
  const width = cells.reduce((widest, { cell }) => Math.max(widest, cell.column + cell.columns), 0)
  /** For each column, the first row in which it is free. */
  const freeFrom = Array<number>(width).fill(0)
  const rows = shown.map((row): Tag => {
    const kids: Tag[] = []
    for (let column = 0; column < width; column++) {
      if ((freeFrom[column] ?? 0) > row) continue
      const tag = starts.get(`${row},${column}`) ?? { type: 'TD', kids: [], cell: { row, column, rows: 1, columns: 1 } }
      const end = row + tag.cell.rows
      // HTML lets cells overlap, and PDF does not.
      const blocked = freeFrom.slice(column, column + tag.cell.columns).findIndex((from) => from > row)
      const columns = blocked < 0 ? tag.cell.columns : blocked
      freeFrom.fill(end, column, column + columns)
      kids.push({
        ...tag,
        cell: { ...tag.cell, columns, rows: shown.filter((each) => row <= each && each < end).length },
      })
    }
    return { type: 'TR', kids }
  })
  return [{ ...table, kids: caption ? [caption, ...rows] : rows }, ...others]
}
