// Where the parts of a timeline go, when it runs across and when it runs down.
import type { Font } from '@crossdeck/fonts/internal'
import { type Box, bottomOf, rightOf } from '../../dom/boxes.js'

/** A box with a label: a section, a period or an event. */
export interface Card {
  element: Element
  text: Element
  /** The label, cut where its author broke the line. */
  paragraphs: string[]
  font: Font
}

export interface Section {
  card?: Card
  periods: { card: Card; events: Card[] }[]
}

type Line = Record<'x1' | 'y1' | 'x2' | 'y2', number>

export interface Plan {
  boxes: Map<Card, Box>
  axis: Line
  /** In Mermaid's order: across there is one for each period, and down one for each event. */
  connectors: Line[]
}

/** The size of a card whose label wraps at that width. A long word makes it wider. */
export type SizeOf = (card: Card, width: number) => Pick<Box, 'width' | 'height'>

/** The width at which labels wrap, and the least that a card has. */
export interface Widths {
  line: number
  least: number
}

const GAP = 6
const largest = (values: number[]) => Math.max(0, ...values)

/** Each period is a column: its name above the axis, and its events below. */
export function acrossPlan(sections: Section[], sizeOf: SizeOf, { line, least }: Widths): Plan {
  const boxes = new Map<Card, Box>()
  const spans = new Map<Card, Pick<Box, 'x' | 'width'>>()
  let x = 0
  for (const { card: section, periods } of sections) {
    const start = x
    const needed = section ? sizeOf(section, line * Math.max(periods.length, 1)).width : 0
    for (const { card, events } of periods) {
      const widths = [card, ...events].map((each) => sizeOf(each, line).width)
      const width = largest([...widths, least, Math.ceil((needed + GAP) / periods.length) - GAP])
      spans.set(card, { x, width })
      x += width + GAP
    }
    x = Math.max(x, start + needed + GAP)
    if (section) spans.set(section, { x: start, width: x - start - GAP })
  }

  /** Puts cards side by side at one height, and returns where they end. */
  const row = (cards: Card[], y: number) => {
    const spanOf = (card: Card) => spans.get(card) ?? { x: 0, width: 0 }
    const height = largest(cards.map((card) => sizeOf(card, spanOf(card).width).height))
    for (const card of cards) boxes.set(card, { ...spanOf(card), y, height })
    return y + height
  }
  const periods = sections.flatMap((section) => section.periods)
  const sectionsEnd = row(
    sections.flatMap(({ card }) => card ?? []),
    0,
  )
  const axis =
    row(
      periods.map(({ card }) => card),
      sectionsEnd && sectionsEnd + GAP,
    ) +
    2 * GAP
  const connectors = periods.map(({ card, events }) => {
    const period = boxes.get(card) as Box
    let y = axis + 2 * GAP
    for (const event of events) {
      const { height } = sizeOf(event, period.width)
      boxes.set(event, { ...period, y, height })
      y += height + GAP
    }
    const middle = period.x + period.width / 2
    return { x1: middle, y1: bottomOf(period), x2: middle, y2: events.length > 0 ? axis + 2 * GAP : axis }
  })
  return { boxes, connectors, axis: { x1: 0, y1: axis, x2: x + GAP, y2: axis } }
}

/** Each period is a row: its name before the axis, and its events side by side after it. */
export function downPlan(sections: Section[], sizeOf: SizeOf, { line, least }: Widths): Plan {
  const boxes = new Map<Card, Box>()
  const connectors: Line[] = []
  const widthOf = (card: Card) => Math.max(sizeOf(card, line).width, least)
  const all = sections.flatMap(({ periods }) => periods)
  const names = largest([...sections, ...all].flatMap(({ card }) => (card ? widthOf(card) : [])))
  const axis = names + 2 * GAP
  let y = 0
  for (const { card: section, periods } of sections)
    for (const { card, events } of section ? [{ card: section, events: [] }, ...periods] : periods) {
      const height = largest([card, ...events].map((each) => sizeOf(each, line).height))
      let last = { x: 0, y, width: names, height }
      boxes.set(card, last)
      for (const [index, event] of events.entries()) {
        const box = { ...last, x: index === 0 ? axis + 2 * GAP : rightOf(last) + GAP, width: widthOf(event) }
        connectors.push({ x1: rightOf(last), y1: y + height / 2, x2: box.x, y2: y + height / 2 })
        boxes.set(event, box)
        last = box
      }
      y += height + GAP
    }
  return { boxes, connectors, axis: { x1: axis, y1: 0, x2: axis, y2: y } }
}
