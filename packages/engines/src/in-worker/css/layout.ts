// CSS's layout, as far as labels use it: blocks, lines, lists, tables, and flex boxes that do not wrap.
import type { Size } from '../../jobs/picture.js'
import type { XmlElement } from '../../svg/tree.js'
import { elementsIn, lengthOf, type Styled } from './cascade.js'
import { edgesOf, frameOf } from './frame.js'
import { layOutLines, type Piece, piecesOf } from './lines.js'
import { type Laid, type Mark, moved, shareBefore, sum, svgElement } from './marks.js'

/** What a box is laid out in. A width of 0 or of infinity asks how narrow or wide its content can be. */
interface Room {
  width: number
  height?: number
}

const NOTHING: Laid = { width: 0, height: 0, marks: [] }

const displayOf = ({ style }: Styled) => style.get('display') ?? 'inline'
const isPicture = ({ name }: Styled) => name === 'img' || name === 'svg'
const isMeasuring = ({ width }: Room) => width === 0 || width === Infinity
const largest = (numbers: number[]) => Math.max(0, ...numbers)

/** A box without a style of its own, around some of an element's children. */
const anonymous = (node: Styled, children: Styled['children']): Styled => ({
  ...node,
  name: 'div',
  attributes: {},
  style: new Map([...node.style].filter(([name]) => /^(?:color|font|line|white|text|word|direction)/.test(name))),
  children,
})

const rowsIn = (node: Styled): Styled[] =>
  elementsIn(node).some((child) => displayOf(child) === 'table-cell') ? [node] : elementsIn(node).flatMap(rowsIn)

function markerOf(item: Styled, number: number): Mark[] {
  const kind = item.style.get('list-style') ?? item.style.get('list-style-type') ?? 'disc'
  if (kind.includes('none')) return []
  const box = anonymous(item, [])
  box.style.set('text-align', 'right')
  return moved(
    layOutLines(piecesOf(kind === 'decimal' ? `${number}.` : '•', box, []), box, 0).marks,
    -item.fontSize / 2,
    0,
  )
}

export class Layout {
  readonly #ranges = new Map<Styled, { least: number; most: number }>()

  /** `drawn` gives the SVG element for a picture among the HTML. Measuring needs none. */
  constructor(readonly drawn: (picture: Styled) => XmlElement = () => svgElement('g', {})) {}

  /** What is inside a box. Its width is what the content takes up. */
  content(node: Styled, room: Room): Laid {
    const display = displayOf(node)
    if (/flex$|grid$/.test(display)) return this.#flex(node, room)
    return display.endsWith('table') && rowsIn(node).length > 0 ? this.#table(node, room) : this.#flow(node, room)
  }

  /** What `getBoundingClientRect` gives for an element that has all the room that it wants. */
  sizeOf(node: Styled): Size {
    const { width, height } = this.#box(node, { width: Infinity })
    const { top, right, bottom, left } = edgesOf(node, ['margin-*'])
    return { width: width - left - right, height: height - top - bottom }
  }

  #rangeOf(node: Styled): { least: number; most: number } {
    const range = this.#ranges.get(node) ?? {
      least: this.content(node, { width: 0 }).width,
      most: this.content(node, { width: Infinity }).width,
    }
    this.#ranges.set(node, range)
    return range
  }

  /** A box with its margins. It is as wide as its content, or `fills` its room, or as a cell has just its size. */
  #box(node: Styled, room: Room, fit: 'content' | 'fills' | 'cell' = 'content'): Laid {
    const margin = edgesOf(node, ['margin-*'], room.width)
    const inset = edgesOf(node, ['padding-*', 'border-*-width'], room.width)
    const across = inset.left + inset.right
    const down = inset.top + inset.bottom
    const inner = (property: string) => {
      const isWidth = property.endsWith('width')
      const length = lengthOf(node, property, isWidth ? room.width : room.height)
      const taken = node.style.get('box-sizing') === 'border-box' ? (isWidth ? across : down) : 0
      return length === undefined ? undefined : Math.max(0, length - taken)
    }
    const limited = (length: number, side: string) =>
      Math.max(Math.min(length, inner(`max-${side}`) ?? Infinity), inner(`min-${side}`) ?? 0)

    const spare = Math.max(0, room.width - margin.left - margin.right - across)
    const fitted = () => Math.min(this.#rangeOf(node).most, Math.max(spare, this.#rangeOf(node).least))
    const givenHeight = fit === 'cell' && room.height !== undefined ? room.height - down : inner('height')
    const wanted = isPicture(node)
      ? (inner('width') ?? givenHeight ?? node.fontSize)
      : (inner('width') ?? (fit === 'fills' && !isMeasuring(room) ? spare : fitted()))
    // A table grows around what does not fit in it.
    const least = displayOf(node).endsWith('table') ? this.#rangeOf(node).least : 0
    const width = fit === 'cell' ? spare : Math.max(limited(wanted, 'width'), least)
    const content = isPicture(node)
      ? this.#picture(node, width, givenHeight ?? width)
      : this.content(node, { width, height: givenHeight })
    const grows = displayOf(node).includes('table')
    const height = limited(Math.max(givenHeight ?? content.height, grows ? content.height : 0), 'height')

    const isCell = displayOf(node) === 'table-cell'
    const top = inset.top + (isCell ? shareBefore(node.style.get('vertical-align')) * (height - content.height) : 0)
    const clips = /hidden|clip/.test(node.style.get('overflow') ?? '')
    const shown = content.marks.filter(({ y }) => !clips || y <= height + inset.bottom)
    const marks = [...frameOf(node, width + across, height + down), ...moved(shown, inset.left, top)]
    const isCentred = fit === 'fills' && node.style.get('margin-left') === 'auto' && !isMeasuring(room)
    return {
      width: margin.left + width + across + margin.right,
      height: margin.top + height + down + margin.bottom,
      baseline: content.baseline === undefined ? undefined : margin.top + top + content.baseline,
      marks: moved(marks, margin.left + (isCentred ? (spare - width) / 2 : 0), margin.top),
    }
  }

  #picture(node: Styled, width: number, height: number): Laid {
    const { name, attributes, children } = this.drawn(node)
    return {
      width,
      height,
      marks: [{ x: 0, y: 0, element: svgElement(name, { ...attributes, width, height }, children) }],
    }
  }

  #flow(block: Styled, room: Room): Laid {
    const laid: Laid = { ...NOTHING, marks: [] }
    let pieces: Piece[] = []
    let lastMargin = 0
    let number = Number(block.attributes.start ?? 1)
    const append = (part: Laid, { top, bottom } = { top: 0, bottom: 0 }) => {
      // Margins that meet count once.
      const y = laid.height - Math.max(0, Math.min(lastMargin, top))
      laid.marks.push(...moved(part.marks, 0, y))
      laid.width = Math.max(laid.width, part.width)
      laid.height = y + part.height
      if (part.baseline !== undefined) laid.baseline = y + part.baseline
      lastMargin = bottom
    }
    const endLines = () => {
      const lines = layOutLines(pieces, block, room.width)
      if (lines.baseline !== undefined) append(lines)
      pieces = []
    }
    const add = (child: Styled | string, parent: Styled, outer: Styled[]): void => {
      if (typeof child === 'string') return void pieces.push(...piecesOf(child, parent, outer))
      const display = displayOf(child)
      const within = [...outer, child]
      if (display === 'none') return
      if (child.name === 'br') pieces.push({ text: '\n', width: 0, node: parent, within })
      else if (child.style.get('position') === 'absolute') {
        const { left, top } = edgesOf(child, ['*'])
        laid.marks.push(...moved(this.#box(child, room).marks, left, top))
      } else if (display.startsWith('inline-') || (display === 'inline' && isPicture(child))) {
        const box = this.#box(child, room)
        pieces.push({ text: '', box, width: box.width, node: parent, within })
      } else if (display === 'inline' || display === 'contents') {
        for (const each of child.children) add(each, child, within)
      } else {
        endLines()
        const box = this.#box(child, room, display.startsWith('table') ? 'content' : 'fills')
        if (display === 'list-item') box.marks.unshift(...markerOf(child, number++))
        append(box, edgesOf(child, ['margin-*']))
      }
    }
    for (const child of block.children) add(child, block, [])
    endLines()
    return laid
  }

  #flex(node: Styled, room: Room): Laid {
    const { style } = node
    const items = node.children
      .filter((child) => (typeof child === 'string' ? child.trim() : displayOf(child) !== 'none'))
      .map((child) => (typeof child === 'string' ? anonymous(node, [child]) : child))
    const isColumn = style.get('flex-direction')?.startsWith('column')
    const alignment = style.get('align-items') ?? style.get('place-items')
    const along = shareBefore(style.get('justify-content') ?? style.get('place-items'))
    const gap = lengthOf(node, 'gap') ?? 0
    const gaps = gap * Math.max(0, items.length - 1)
    const widths = isColumn
      ? []
      : this.#shares(
          items.map((item) => [item]),
          room.width - gaps,
        )
    const boxes = items.map((item, index) =>
      this.#box(item, { ...room, width: widths[index] ?? room.width }, isColumn && !alignment ? 'fills' : 'content'),
    )
    const width = isColumn ? largest(boxes.map((box) => box.width)) : sum(boxes.map((box) => box.width)) + gaps
    const height = isColumn ? sum(boxes.map((box) => box.height)) + gaps : largest(boxes.map((box) => box.height))
    // What is too large sticks out at both sides. draw.io centres a label on a box that is one pixel high.
    let at = along * (isColumn ? (room.height ?? height) - height : room.width - width)
    const marks = boxes.flatMap((box) => {
      const start = at
      at += (isColumn ? box.height : box.width) + gap
      const aside = shareBefore(alignment) * (isColumn ? room.width - box.width : (room.height ?? height) - box.height)
      return isColumn ? moved(box.marks, aside, start) : moved(box.marks, start, aside)
    })
    return { width, height, marks }
  }

  /** The widths of some columns: each has what it needs, and what is left goes to those that would wrap. */
  #shares(columns: Styled[][], room: number): number[] {
    const widthsIn = (width: number) =>
      columns.map((cells) => largest(cells.map((cell) => this.#box(cell, { width }).width)))
    const least = widthsIn(0)
    const most = widthsIn(Infinity)
    const part = Math.min(1, Math.max(0, room - sum(least)) / (sum(most) - sum(least) || 1))
    const widths = least.map((width, index) => width + part * ((most[index] ?? 0) - width))
    // One that is alone may have a width in percent.
    return columns.length === 1 && room < Infinity ? [Math.max(room, ...widths)] : widths
  }

  #table(table: Styled, room: Room): Laid {
    const rows = rowsIn(table).map((row) => {
      let next = 0
      const cells = elementsIn(row).map((cell) => {
        const column = next
        next += Math.min(Number(cell.attributes.colspan) || 1, 100)
        return { cell, column, end: next }
      })
      return { row, cells }
    })
    const all = rows.flatMap(({ cells }) => cells)
    const columns = Array.from({ length: largest(all.map(({ end }) => end)) }, (_, index) =>
      all.filter(({ column, end }) => column === index && end === index + 1).map(({ cell }) => cell),
    )
    const needed = this.#shares(columns, room.width)
    const stretch = isMeasuring(room) ? 1 : Math.max(1, room.width / (sum(needed) || 1))
    const between = (from: number, to?: number) => stretch * sum(needed.slice(from, to))
    const boxOf = ({ cell, column, end }: (typeof all)[number], height?: number) =>
      this.#box(cell, { width: between(column, end), height }, 'cell')
    const heights = rows.map(({ cells }) => largest(cells.map((each) => boxOf(each).height)))
    const extra = Math.max(0, (room.height ?? 0) - sum(heights)) / rows.length
    const laid: Laid = { width: between(0), height: 0, marks: [] }
    for (const [index, { row, cells }] of rows.entries()) {
      const height = (heights[index] ?? 0) + extra
      const marks = cells.flatMap((each) => moved(boxOf(each, height).marks, between(0, each.column), 0))
      laid.marks.push(...moved([...(row === table ? [] : frameOf(row, laid.width, height)), ...marks], 0, laid.height))
      laid.height += height
    }
    return laid
  }
}
