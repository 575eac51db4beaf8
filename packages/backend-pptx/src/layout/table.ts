import { SMALLEST_TABLE } from '@crossdeck/ir/internal'
import { isPlainText } from '../content/text.js'
import type { TableItem } from '../model.js'
import type { Shape } from '../placed.js'
import { type Area, emOf, type Flow, inPixels, inside, lowered, type Placed, place } from './flow.js'
import { sum } from './sum.js'
import { setText } from './text.js'

/** The texts of one column, each on as few lines as it can have. */
const textsIn = ({ rows }: TableItem, x: number, area: Area, flow: Flow) =>
  rows
    .flatMap((row) => (row[x]?.columnSpan === 1 ? row[x].items : []))
    .flatMap((item) => (item.kind === 'text' ? setText(item.paragraphs, { ...area, width: Infinity }, flow) : []))

/** Without the author's widths, each column gets room for its dates, then for its longest word, and then for its lines. */
function columnWidths(item: TableItem, area: Area, across: number, flow: Flow): number[] {
  const { shares, columns } = item
  const width = Math.min(inPixels(item.width, area.width, flow) ?? Infinity, area.width)
  if (shares) return shares.map((share) => (share / sum(shares)) * width)
  const texts = Array.from({ length: columns }, (_, x) => textsIn(item, x, area, flow))
  let met = texts.map(() => 0)
  for (const measure of ['widestDate', 'widestWord', 'widestLine'] as const) {
    const needs = texts.map((own) => Math.max(emOf(flow) * 2, ...own.map((text) => text[measure])) + 2 * across + 1)
    const part = (width - sum(met)) / (sum(needs) - sum(met))
    if (sum(needs) > width) return met.map((had, x) => had + ((needs[x] ?? had) - had) * part)
    met = needs
  }
  return met
}

/** The spaces that a template has between paragraphs are too large for a cell. */
export const cellFlow = (flow: Flow): Flow => ({
  ...flow,
  levels: flow.levels.map((level) => ({ ...level, before: Math.min(level.before, level.size * 0.25), after: 0 })),
})

/** The space beside a cell's text, in ems. */
const PADDING = { usual: 0.45, tight: 0.15 }
/** How much smaller than all other text a table may get, so that no word or number in it is broken. */
const BELOW_THE_FLOOR = [0.9, 0.8, 0.7, SMALLEST_TABLE]

/** A table that is too wide gives up its padding, then its author's widths, and at last its size. */
export function placeTable(item: TableItem, area: Area, outer: Flow): Placed {
  const flow = { ...outer, keepsDatesWhole: true }
  let placed = placeWith(item, area, flow, PADDING.usual)
  if (placed.isCramped) placed = placeWith(item, area, flow, PADDING.tight)
  if (!placed.isCramped || !flow.isSmallest) return placed
  const free = { ...item, shares: undefined, width: undefined }
  for (const part of [1, ...BELOW_THE_FLOOR]) {
    const smaller = { ...flow, scale: flow.scale * part, smallest: flow.smallest * part }
    const tried = placeWith(free, area, smaller, PADDING.tight)
    if (!tried.isCramped) return tried
  }
  // Some word must be broken, and that should be no date.
  const hasDates = item.shares?.some((_, x) => textsIn(item, x, area, flow).some(({ widestDate }) => widestDate > 0))
  return hasDates ? placeWith(free, area, flow, PADDING.tight) : placed
}

function placeWith(item: TableItem, area: Area, flow: Flow, across: number): Placed {
  const padding: [number, number] = [emOf(flow) * across, emOf(flow) * 0.25]
  const widths = columnWidths(item, area, padding[0], flow)
  const heights = item.rows.map(() => emOf(flow) * 0.8 + 2 * padding[1])
  const pictured = item.rows.filter((row) => row.some((cell) => cell?.items.some(({ kind }) => kind !== 'text')))
  const room = flow.room / Math.min(pictured.length || 1, 3)
  const inCell = { ...cellFlow(flow), room }
  const cells = item.rows.map((row, y) =>
    row.map((cell, x) => {
      if (!cell) return undefined
      const own = { x: area.x + sum(widths.slice(0, x)), y: 0, width: sum(widths.slice(x, x + cell.columnSpan)) }
      return {
        cell,
        y,
        placed: place(cell.items, inside(own, padding), inCell),
      }
    }),
  )
  const all = cells.flat().filter((each) => each !== undefined)
  for (const { cell, y, placed } of all.toSorted((a, b) => a.cell.rowSpan - b.cell.rowSpan)) {
    const last = y + cell.rowSpan - 1
    heights[last] = (heights[last] ?? 0) + Math.max(placed.height + 2 * padding[1] - sum(heights.slice(y, last + 1)), 0)
  }
  // A cell holds only text. Anything else in it lies on top of it.
  const ownText = ({ cell: { items }, placed }: (typeof all)[number]) =>
    items.length === 1 && items[0] && isPlainText(items[0])
      ? placed.shapes.find((shape) => shape.kind === 'text')
      : undefined
  const above = all.flatMap((each) =>
    lowered(
      each.placed.shapes.filter((shape) => shape !== ownText(each)),
      area.y + sum(heights.slice(0, each.y)),
    ),
  )
  const rows = cells.map((row) =>
    row.map((each) => each && { ...each.cell, paragraphs: ownText(each)?.paragraphs ?? [] }),
  )
  const box = { ...area, width: sum(widths), height: sum(heights) }
  const table: Shape = {
    kind: 'table',
    morphId: item.morphId,
    box,
    widths,
    heights,
    padding,
    rows,
    lines: item.lines,
    headRows: item.headRows,
    cues: item.cues,
  }
  return { shapes: [table, ...above], height: box.height, isCramped: all.some(({ placed }) => placed.isCramped) }
}
