// A table that is a part of a drawing, as when arrows point at its cells.
import {
  around,
  at,
  type Box,
  between,
  bottomOf,
  childrenOf,
  colourElementIn,
  emu,
  fillIn,
  inherited,
  isSet,
  type Xml,
  x,
} from '@crossdeck/office/internal'
import { contentOfFrame, type Shape, shapesOfTree } from '../shapes.js'
import type { Sheet } from '../sheet.js'
import { readText } from '../text/read.js'
import { setText } from '../text/set.js'

/** The edges of a cell among those of the columns and rows, which count from 0. */
interface Place {
  left: number
  top: number
  right: number
  bottom: number
}

interface Cell {
  xml: Xml
  place: Place
  /** Those of the style. */
  parts: Xml[]
}

/** A cell's own border, the style's inside the table, and the border's frame. */
const SIDES = {
  left: ['a:lnL', 'a:insideV', (box: Box) => ({ ...box, width: 0 })],
  top: ['a:lnT', 'a:insideH', (box: Box) => ({ ...box, height: 0 })],
  right: ['a:lnR', 'a:insideV', (box: Box) => ({ ...box, x: box.x + box.width, width: 0 })],
  bottom: ['a:lnB', 'a:insideH', (box: Box) => ({ ...box, y: box.y + box.height, height: 0 })],
} as const

function styleOf(table: Xml, { parts }: Sheet): Xml | undefined {
  const main = parts.related('', 'officeDocument')[0]?.target ?? ''
  const styles = parts.xml(parts.related(main, 'tableStyles')[0]?.target ?? '', 'a:tblStyleLst')
  const id = at(table, 'a:tblPr', 'a:tableStyleId')?.children[0]
  return at(table, 'a:tblPr', 'a:tableStyle') ?? childrenOf(styles).find(({ attributes }) => attributes.styleId === id)
}

/** The parts of the style that hold for a cell, the strongest first. */
function partsFor(cell: Place, whole: Place, table: Xml, style: Xml | undefined): Xml[] {
  const has = (option: string) => isSet(at(table, 'a:tblPr')?.attributes[option])
  const band = (index: number, first: string) => ((index + Number(has(first))) % 2) + 1
  const names = [
    has('firstRow') && cell.top === 0 && 'firstRow',
    has('lastRow') && cell.bottom === whole.bottom && 'lastRow',
    has('firstCol') && cell.left === 0 && 'firstCol',
    has('lastCol') && cell.right === whole.right && 'lastCol',
    has('bandRow') && `band${band(cell.top, 'firstRow')}H`,
    has('bandCol') && `band${band(cell.left, 'firstCol')}V`,
    'wholeTbl',
  ]
  return names.flatMap((name) => (name && at(style, `a:${name}`)) || [])
}

/** Where the columns or rows start and end, if together they fill a length. */
function edgesOf(sizes: number[], start: number, length: number): number[] {
  const sums = [0]
  for (const size of sizes) sums.push((sums.at(-1) ?? 0) + size)
  return sums.map((sum) => start + (length * sum) / (sums.at(-1) || 1))
}

function shapeAt(box: Box, look: Xml | undefined, text?: Xml): Xml {
  const frame = [x('a:off', { x: emu(box.x), y: emu(box.y) }), x('a:ext', { cx: emu(box.width), cy: emu(box.height) })]
  return x('p:sp', {}, x('p:spPr', {}, x('a:xfrm', {}, frame), look), text)
}

function textOf(cell: Xml, parts: Xml[]): Xml {
  const { marL, marT, marR, marB, anchor, vert } = at(cell, 'a:tcPr')?.attributes ?? {}
  const letters = parts.map((part) => at(part, 'a:tcTxStyle'))
  const colour = inherited(letters, colourElementIn)
  const b = inherited(letters, (each) => each.attributes.b) === 'on'
  const usual = x('a:defRPr', { b }, colour && x('a:solidFill', {}, colour))
  return x(
    'p:txBody',
    {},
    x('a:bodyPr', { lIns: marL, tIns: marT, rIns: marR, bIns: marB, anchor, vert }),
    x('a:lstStyle', {}, x('a:lvl1pPr', {}, usual)),
    childrenOf(at(cell, 'a:txBody'), 'a:p'),
  )
}

function bordersOf({ xml, place, parts }: Cell, whole: Place, box: Box): Xml[] {
  return (['left', 'top', 'right', 'bottom'] as const).flatMap((side) => {
    const [own, inside, frameOf] = SIDES[side]
    const ofStyle = inherited(parts, (part) => {
      const isInside = part.name === 'a:wholeTbl' && place[side] !== whole[side]
      return at(part, 'a:tcStyle', 'a:tcBdr', isInside ? inside : `a:${side}`, 'a:ln')
    })
    const line = at(xml, 'a:tcPr', own) ?? ofStyle
    return line ? shapeAt(frameOf(box), { ...line, name: 'a:ln' }) : []
  })
}

function cellsOf(table: Xml, whole: Place, style: Xml | undefined): Cell[] {
  return childrenOf(table, 'a:tr').flatMap((row, top) =>
    childrenOf(row, 'a:tc').flatMap((xml, left) => {
      const { gridSpan, rowSpan, hMerge, vMerge } = xml.attributes
      const right = Math.min(left + (Number(gridSpan) || 1), whole.right)
      const place = { left, top, right, bottom: Math.min(top + (Number(rowSpan) || 1), whole.bottom) }
      return isSet(hMerge) || isSet(vMerge) ? [] : { xml, place, parts: partsFor(place, whole, table, style) }
    }),
  )
}

/** The file has only the least height of a row, which grows with its text. */
function heightNeededBy({ xml, parts }: Cell, width: number, part: string, sheet: Sheet): number {
  const body = textOf(xml, parts)
  const text = readText(body, { lineage: [x('p:sp', {}, body)], part }, sheet)
  if (!text || text.turn) return 0
  const lines = setText({ ...text, anchor: 't' }, { x: 0, y: 0, width, height: 0 })
  return bottomOf(around(lines.map(({ box }) => box))) + (text.insets[3] ?? 0)
}

/** For a table, a rectangle for each cell and a line for each border. Any other shape stays as it is. */
export function withCellsAsShapes(shape: Shape, sheet: Sheet): Shape[] {
  const { frame, part, id, groups } = shape
  const table = contentOfFrame(shape)
  if (table?.name !== 'a:tbl') return [shape]
  const widths = childrenOf(at(table, 'a:tblGrid')).map(({ attributes }) => Number(attributes.w) || 1)
  const heights = childrenOf(table, 'a:tr').map(({ attributes }) => Number(attributes.h) || 1)
  const whole = { left: 0, top: 0, right: widths.length, bottom: heights.length }
  const cells = cellsOf(table, whole, styleOf(table, sheet))
  const xs = edgesOf(widths, frame.x, frame.width)
  for (const cell of cells) {
    const { left, top, right, bottom } = cell.place
    const needed = heightNeededBy(cell, (xs[right] ?? 0) - (xs[left] ?? 0), part, sheet)
    if (bottom === top + 1) heights[top] = Math.max(heights[top] ?? 0, emu(needed))
  }
  const ys = edgesOf(heights, frame.y, frame.height)
  const boxAt = ({ left, top, right, bottom }: Place) =>
    between(xs[left] ?? 0, ys[top] ?? 0, xs[right] ?? 0, ys[bottom] ?? 0)
  const areas = cells.map(({ xml, place, parts }) => {
    const fill = inherited([at(xml, 'a:tcPr'), ...parts.map((each) => at(each, 'a:tcStyle', 'a:fill'))], fillIn)
    return shapeAt(boxAt(place), fill, textOf(xml, parts))
  })
  const borders = cells.map((cell) => bordersOf(cell, whole, boxAt(cell.place)))
  return shapesOfTree(x('p:spTree', {}, areas, borders), part, sheet).map((each) => ({ ...each, id, groups }))
}
