import type { Block, Table, TableCell, TableRow } from '@crossdeck/ir'
import { commonest } from '@crossdeck/ir/internal'
import { at, childrenOf, EMU_PER_PIXEL, isSet, type Xml } from '@crossdeck/office/internal'
import { readCellPicture } from './pictures/cells.js'
import { contentOfFrame, type Shape } from './shapes.js'
import type { State } from './state.js'
import { blocksOf } from './text/blocks.js'
import { inLines, inlinesOf, plainInHeading } from './text/inlines.js'
import { isBlank, type Paragraph, readText } from './text/read.js'

interface Cell {
  column: number
  paragraphs: Paragraph[]
  /** The picture that it is filled with. Some programs save a formula so. */
  fill?: Xml
  columnSpan?: number
  rowSpan?: number
}

/** Widths that differ by less than this factor count as even. */
const EVEN = 1.4

const spanOf = (written: string | undefined, most: number) => {
  const span = Math.min(Number(written), most)
  return span > 1 ? span : undefined
}

/** The cells that start in each row. The file also has those that another covers. */
function cellsOf(rows: Xml[], columns: number, { part }: Shape, state: State): Cell[][] {
  const coveredUntil: number[] = []
  return rows.map((row, down) =>
    Array.from({ length: columns }, (_, column) => childrenOf(row, 'a:tc')[column]).flatMap((cell, column): Cell[] => {
      if ((coveredUntil[column] ?? 0) > down) return []
      const columnSpan = spanOf(cell?.attributes.gridSpan, columns - column)
      const rowSpan = spanOf(cell?.attributes.rowSpan, rows.length - down)
      for (let across = 0; across < (columnSpan ?? 1); across++) coveredUntil[column + across] = down + (rowSpan ?? 1)
      const paragraphs = readText(at(cell, 'a:txBody'), { lineage: [], part }, state.sheet)?.paragraphs ?? []
      return [
        {
          column,
          fill: at(cell, 'a:tcPr', 'a:blipFill'),
          columnSpan,
          rowSpan,
          paragraphs: paragraphs.filter((each) => !isBlank(each)),
        },
      ]
    }),
  )
}

/** Plain lines stay one paragraph, so that the row stays short. */
function contentOf({ paragraphs }: Cell, isHead: boolean, state: State): Block[] {
  if (paragraphs.some(({ bullet }) => bullet) && !isHead) return blocksOf(paragraphs, state)
  const plain = isHead ? plainInHeading(paragraphs.flatMap(({ runs }) => runs)) : undefined
  const inlines = inLines(paragraphs.map(({ runs }) => inlinesOf(runs, state, plain)))
  return inlines.length > 0 ? [{ type: 'paragraph', inlines }] : []
}

const isBold = (cells: Cell[]) =>
  cells.some(({ paragraphs }) => paragraphs.length > 0) &&
  cells.every(({ paragraphs }) => paragraphs.every(({ runs }) => runs.every((run) => run.isBold || !run.text.trim())))

function columnsOf(grid: Xml[]): Table['columns'] {
  const widths = grid.map(({ attributes }) => Math.max(Number(attributes.w) || 1, 1))
  const least = Math.min(...widths)
  const shares = widths.map((width) =>
    Math.max(...widths) < least * EVEN ? 1 : Math.min(Math.round(width / least), 9),
  )
  const whole = shares.reduce((sum, share) => sum + share, 0)
  return shares.map((share) => ({ width: (100 * share) / whole }))
}

export async function readTable(shape: Shape, state: State): Promise<Block[]> {
  const table = contentOfFrame(shape)
  const grid = childrenOf(at(table, 'a:tblGrid'), 'a:gridCol')
  const rows = cellsOf(childrenOf(table, 'a:tr'), grid.length, shape, state)
  const [first = [], second] = rows
  if (first.length === 0) return []

  const pictures = new Map<Cell, Block[]>()
  for (const [down, cells] of rows.entries())
    for (const cell of cells.filter(({ fill, paragraphs }) => fill && paragraphs.length === 0)) {
      const lengths = [grid[cell.column]?.attributes.w, childrenOf(table, 'a:tr')[down]?.attributes.h]
      const [width = 1, height = 1] = lengths.map((length) => Number(length) / EMU_PER_PIXEL || 1)
      pictures.set(cell, await readCellPicture(cell.fill, shape.part, { width, height }, state))
    }

  // A whole column has one alignment, as an author would give it.
  const aligns = grid.map((_, column) => {
    const cells = rows.flat().filter((cell) => cell.column === column)
    const align = commonest(cells.flatMap(({ paragraphs }) => paragraphs.map((each) => [each.align, 1] as const)))
    return align === 'center' || align === 'right' ? align : undefined
  })
  const rowOf = (cells: Cell[], isHead: boolean): TableRow => ({
    type: 'tableRow',
    cells: cells.map((cell): TableCell => {
      const { columnSpan, rowSpan, column } = cell
      const blocks = pictures.get(cell) ?? contentOf(cell, isHead, state)
      return { type: 'tableCell', header: isHead || undefined, columnSpan, rowSpan, align: aligns[column], blocks }
    }),
  })
  const isMarked = isSet(at(table, 'a:tblPr')?.attributes.firstRow) || (isBold(first) && !isBold(second ?? []))
  // A cell of the head cannot reach into the body.
  const heads = second && isMarked && !first.some(({ rowSpan }) => rowSpan) ? 1 : 0
  const all = rows.map((cells, index) => rowOf(cells, index < heads))
  return [{ type: 'table', columns: columnsOf(grid), head: all.slice(0, heads), body: all.slice(heads), foot: [] }]
}
