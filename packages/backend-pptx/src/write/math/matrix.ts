// Matrices, cases and aligned equations. An `m:eqArr` aligns at ampersands, which LibreOffice takes for "and".
import { type Xml, x } from '@crossdeck/office/internal'
import { isBinary, isRelation } from '../../math/signs.js'
import { type Row, type Terms, token } from '../../math/terms.js'
import { NOTHING, type Pen, values } from './pen.js'

interface Column {
  align: string
  cells: Row[]
}

const EXACT_GAP = 3
const GAP = token('space', '\u2003\u2003')
/** LibreOffice ignores a column's alignment, but sets a cell to the left if it starts with text. */
const EMPTY_TEXT = token('text', '')

function columnsOf(table: Terms['table']): Column[] {
  const { rows, aligns, isAligned, ruled } = table
  const columns = aligns.flatMap((align, index): Column[] => {
    const leadOf = ([first]: Row): Row => {
      if (isAligned && index % 2 === 0) return index > 0 ? [GAP] : []
      if (isAligned && (isRelation(first) || isBinary(first))) return [NOTHING]
      return align === 'left' && first ? [EMPTY_TEXT] : []
    }
    const cells = rows.map(({ cells }) => cells[index] ?? []).map((cell) => [...leadOf(cell), ...cell])
    const rule = { align: 'center', cells: rows.map(() => [token('sign', '|', table)]) }
    return ruled.includes(index) ? [{ align, cells }, rule] : [{ align, cells }]
  })
  const tags = rows.map(({ tag }) => (tag.length > 0 ? [GAP, ...tag] : []))
  return tags.some(({ length }) => length > 0) ? [...columns, { align: 'right', cells: tags }] : columns
}

export function matrix(table: Terms['table'], pen: Pen): Xml[] {
  const columns = columnsOf(table)
  if (table.rows.length === 0) return pen.row([NOTHING])
  const alignments = columns.map(({ align }) => x('m:mc', {}, x('m:mcPr', {}, values({ count: 1, mcJc: align }))))
  const properties = values({ plcHide: 1, ...(table.isAligned && { cGpRule: EXACT_GAP, cGp: 0 }) })
  const rows = table.rows.map((_, index) =>
    x(
      'm:mr',
      {},
      columns.map(({ cells }) => pen.part('e', cells[index] ?? [])),
    ),
  )
  return [pen.structure('m', table, [...properties, x('m:mcs', {}, alignments)], rows)]
}
