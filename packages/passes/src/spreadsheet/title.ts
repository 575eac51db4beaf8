import { filledCellsOf, type Row, usualWidthOf } from './rows.js'

const NUMBER = /^[-+−\p{Sc} ]*\d[\d.,'’\s]*[%\p{Sc}]?$/u
const YEAR = /^(?:19|20)\d\d$/

/** It names its columns, except perhaps the first, and a year is the only number that can be such a name. */
const looksLikeHeader = ({ cells }: Row): boolean =>
  cells.every((cell, index) => (cell ? !NUMBER.test(cell) || YEAR.test(cell) : index === 0))

const isLone = (row: Row) => filledCellsOf(row).length === 1

/** How many rows stand above the header: a title, and lines such as a date or a source. */
export function countTitleRows(rows: readonly Row[]): number {
  const width = usualWidthOf(rows.filter((row) => !isLone(row)))
  const count = rows.findIndex((row) => !isLone(row) && row.cells.length > width / 2)
  const [header, ...body] = rows.slice(count)
  if (count < 1 || !header) return 0
  const above = rows.slice(0, count)
  if (above.every(({ cells }) => cells.length === 1)) return count
  // A spreadsheet pads its title with empty cells. Then it looks like a row that lacks values, or the name of a group.
  const startsGroups = body.slice(0, -1).some(isLone) && body.every(looksLikeHeader)
  const isCorner = above.some(({ cells }) => cells[0] === '')
  return looksLikeHeader(header) && body.length > 0 && !startsGroups && !isCorner ? count : 0
}
