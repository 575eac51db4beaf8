// Puts the parts of a grid into rows.
import { rightOf } from '@crossdeck/office/internal'
import type { GridItem, Item, Paragraph } from '../model.js'
import type { Area, Flow, Placed } from './flow.js'
import { type Cell, DOT, jointsAt } from './joints.js'
import { sum } from './sum.js'
import { setText } from './text.js'

/** Programs and fonts differ, so a heading that must not break keeps this much of its width free. */
const SPARE = 0.06

/** In pixels. */
interface Spacing {
  /** Between the parts of a row, and between rows. */
  across: number
  down: number
  /** Before the first part and above the first row, for a line's dots. */
  start: number
  top: number
  /** Between a part's line and its text, and after that text. */
  clear: number
  end: number
}

function spacingOf({ joints }: GridItem, em: number, { unit, scale }: Flow): Spacing {
  const space = unit * Math.min(scale, 1)
  const none = { across: 0, down: 0, start: 0, top: 0, clear: 0, end: 0 }
  if (!joints) return { ...none, across: 28 * space, down: 28 * space }
  const own = em * joints.size
  if (joints.joint === 'arrow') return { ...none, across: 1.45 * own, down: (joints.isUpright ? 36 : 56) * space }
  if (joints.joint === 'divider') return { ...none, down: 1.6 * own }
  if (joints.isUpright) return { ...none, down: own, start: (DOT / 2) * unit }
  if (joints.alternates) return { ...none, start: (DOT / 2) * unit, clear: 1.5 * own }
  return { ...none, down: 1.8 * own, top: DOT * unit, clear: own, end: own }
}

function mapHeadings(item: Item, change: (heading: Paragraph) => Paragraph): Item {
  if (item.kind === 'group')
    return { ...item, items: item.items.map((inner, index) => (index === 0 ? mapHeadings(inner, change) : inner)) }
  if (item.kind !== 'text') return item
  return { ...item, paragraphs: item.paragraphs.map((each) => (each.leads ? change(each) : each)) }
}

/** All headings get the size at which the widest one fits its part, but are no smaller than the text. */
function withFittedHeadings({ items, joints }: GridItem, width: number, flow: Flow): Item[] {
  if (!joints) return items
  let widest = 1
  for (const item of items)
    mapHeadings(item, (heading) => {
      const { widestLine, widestWord } = setText([heading], { x: 0, y: 0, width: Infinity }, flow)
      widest = Math.max(widest, joints.isOneLine ? widestLine : widestWord)
      return heading
    })
  const factor = Math.min((width * (1 - SPARE) * Math.min(flow.scale, 1)) / widest, 1)
  const fitted = (heading: Paragraph) => ({ ...heading, size: Math.max((heading.size ?? 1) * factor, 1) })
  return items.map((item) => mapHeadings(item, fitted))
}

type PlaceOne = (item: Item, area: Area, flow: Flow) => Placed

/** The first shape of a boxed part is its frame, which is made as tall as the tallest. */
export function placeGrid(grid: GridItem, area: Area, flow: Flow, em: number, placeOne: PlaceOne): Placed {
  const { columns, joints } = grid
  const count = grid.items.length
  const alternates = joints?.alternates ?? false
  const { across, down, start, top, clear, end } = spacingOf(grid, em, flow)
  const width = (area.width - start + across) / (alternates ? (count + 1) / 2 : columns) - across
  const rows = alternates ? 2 : Math.ceil(count / columns)
  const rowOf = (index: number) => (alternates ? index % 2 : Math.floor(index / columns))
  const placeOf = (index: number) => {
    const missing = Math.max((rowOf(index) + 1) * columns - count, 0)
    return alternates ? index / 2 : (index % columns) + (grid.centresLastRow ? missing / 2 : 0)
  }
  const xOf = (index: number) => area.x + start + placeOf(index) * (width + across)
  const inner = { y: 0, width: width - end }
  const parts = withFittedHeadings(grid, inner.width - 2 * em * (joints?.padding ?? 0), flow).map((item, index) =>
    placeOne(item, { ...inner, x: xOf(index) }, { ...flow, room: flow.room / rows }),
  )

  const tallest = (some: Placed[]) => Math.max(...some.map((part) => part.height)) + clear
  const areRowsEven = !alternates && !(joints?.isUpright && !grid.isBoxed)
  const heights = Array.from({ length: rows }, (_, row) =>
    tallest(areRowsEven ? parts : parts.filter((_part, index) => rowOf(index) === row)),
  )
  const topOf = (row: number) => top + sum(heights.slice(0, row)) + row * down
  const cells = parts.map(({ shapes }, index): Cell => {
    const row = rowOf(index)
    const isAbove = alternates && row === 0
    const own = { x: xOf(index), y: area.y + topOf(row), width, height: heights[row] ?? 0 }
    for (const { box } of shapes) box.y += own.y + (isAbove ? 0 : clear)
    if (joints?.isInMiddle && shapes[0]?.kind === 'text') shapes[0].anchor = 'ctr'
    const box = grid.isBoxed && shapes[0] ? Object.assign(shapes[0].box, own) : own
    return { box, cues: grid.items[index]?.cues ?? [], startsRow: !alternates && index % columns === 0, isAbove }
  })
  const shapes = parts.flatMap((part, index) => [
    ...(joints ? jointsAt(cells, index, joints, flow.unit, em) : []),
    ...part.shapes,
  ])
  if (grid.isTurned) for (const { box } of shapes) box.x = 2 * area.x + area.width - rightOf(box)
  return {
    shapes,
    height: topOf(rows - 1) + (heights.at(-1) ?? 0),
    isCramped: parts.some(({ isCramped }) => isCramped),
  }
}
