// Mermaid has no settings for a timeline's boxes and gaps, so its parts are sized and placed anew.
import { ASCENT, DESCENT, textWidth } from '@crossdeck/fonts/internal'
import { fontOf } from '../../css/cascade.js'
import { type Box, NO_BOX, union } from '../../dom/boxes.js'
import { inPage } from '../../dom/page.js'
import { LEADING, measure, moveTo, setAttributes, setLines, wrapped } from './labels.js'
import { crop, ROOM, type SlideLayout } from './room.js'
import { acrossPlan, type Card, downPlan, type Plan, type Section, type SizeOf, type Widths } from './timeline-plans.js'

/** Mermaid breaks lines to suit its own boxes. At this size it breaks only where the author did. */
export const UNWRAPPED_CSS = '.timeline-node text { font-size: 0.01px }'
/** The widths at which labels may wrap, in ems. */
const LINE_LENGTHS = [26, 20, 16, 13, 11, 9, 8, 7, 6, 5, 4]
/** Narrow boxes are widened to one of these if there is room, so that they are alike. */
const LEAST_WIDTHS = [9, 8, 7, 6.5, 6, 5.5, 5, 4, 0]
const PADDING = { across: 0.4, down: 0.3 }
const CORNER = 3
/** How far below the middle of a line its letters stand, in ems. */
const BASELINE = (ASCENT - DESCENT) / 2

export const timeline: SlideLayout = async (draw) => {
  const svg = await draw({})
  const lines = [...svg.querySelectorAll('.lineWrapper line')]
  const axis = lines.find((line) => !line.hasAttribute('stroke-dasharray'))
  const sections = sectionsIn(svg)
  if (!axis || !svg.querySelector('.timeline-node')) return { svg, overlaps: 0 }

  const em = inPage(svg).fontSize
  const planFor = axis.getAttribute('x1') === axis.getAttribute('x2') ? downPlan : acrossPlan
  const room = { width: ROOM.width * em, height: (ROOM.height - (titleOf(svg) ? 2 : 0)) * em }
  const scaleOf = ({ line, least }: Widths) => {
    const { width, height } = extentOf(planFor(sections, sizeOf, { line, least }))
    return Math.min(1, room.width / width, room.height / height)
  }
  /** The first with which the text is about as large as with any. */
  const bestOf = (choices: Widths[]) => {
    const scales = choices.map(scaleOf)
    return choices[scales.findIndex((scale) => scale >= Math.max(...scales) * 0.99)] as Widths
  }
  const { line } = bestOf(LINE_LENGTHS.map((length) => ({ line: length * em, least: 0 })))
  const plan = planFor(sections, sizeOf, bestOf(LEAST_WIDTHS.map((width) => ({ line, least: Math.round(width * em) }))))

  for (const [card, box] of plan.boxes) place(card, box)
  for (const [index, connector] of lines.filter((each) => each !== axis).entries()) {
    setAttributes(connector, { ...plan.connectors[index], 'stroke-width': 1, 'stroke-dasharray': '2,2' })
  }
  setAttributes(axis, { ...plan.axis, 'stroke-width': 1.5 })
  placeTitle(svg, extentOf(plan), em)
  crop(svg)
  return { svg, overlaps: 0 }
}

const extentOf = ({ boxes }: Plan) => union([...boxes.values()]) ?? NO_BOX

const titleOf = (svg: Element) => [...svg.children].find(({ localName }) => localName === 'text')

/** Mermaid draws a section, then each of its periods, and after each period its events. */
function sectionsIn(svg: Element): Section[] {
  const sections: Section[] = [{ periods: [] }]
  for (const text of svg.querySelectorAll('.timeline-node text')) {
    const element = text.closest('.timeline-node') as Element
    if (inPage(text).fontSize < 1) setAttributes(text, { style: `font-size:${inPage(element).fontSize}px` })
    const paragraphs = [...text.children].map((line) => line.textContent ?? '').filter((line) => line.trim())
    const card = { element, text, paragraphs, font: fontOf(inPage(text)) }
    const { periods } = sections.at(-1) as Section
    if (element.closest('.eventWrapper')) periods.at(-1)?.events.push(card)
    else if (element.closest('.taskWrapper')) periods.push({ card, events: [] })
    else sections.push({ card, periods: [] })
  }
  return sections.filter(({ card, periods }) => card || periods.length > 0)
}

const paddingOf = ({ font }: Card) => 2 * PADDING.across * font.size

const linesOf = (card: Card, width: number) =>
  card.paragraphs.flatMap((paragraph) => wrapped(paragraph, width - paddingOf(card), card.font))

const sizeOf: SizeOf = (card, most) => {
  const lines = linesOf(card, most)
  return {
    width: Math.floor(Math.max(0, ...lines.map((line) => textWidth(line, card.font))) + paddingOf(card)) + 1,
    height: Math.ceil((Math.max(lines.length, 1) * LEADING + 2 * PADDING.down) * card.font.size),
  }
}

function place(card: Card, box: Box): void {
  const { element, text, font } = card
  const { x, y, width, height } = box
  setAttributes(element.parentElement, { transform: `translate(${x},${y})` })
  const corners = `V${CORNER}Q0,0 ${CORNER},0H${width - CORNER}Q${width},0 ${width},${CORNER}`
  setAttributes(element.querySelector('.node-bkg'), { d: `M0,${height}${corners}V${height}Z` })
  setAttributes(element.querySelector('line'), { x2: width, y1: height, y2: height })
  const lines = linesOf(card, box.width)
  setAttributes(text.parentElement, { transform: `translate(${width / 2},${height / 2})` })
  for (const name of ['dy', 'alignment-baseline', 'dominant-baseline']) text.removeAttribute(name)
  setLines(text, lines, (BASELINE - ((lines.length - 1) * LEADING) / 2) * font.size, font)
}

function placeTitle(svg: Element, chart: Box, em: number): void {
  setAttributes(titleOf(svg), { 'font-size': em * 1.1 })
  const title = measure(svg, 'text').find(({ element }) => element === titleOf(svg))
  if (!title) return
  const { width, height } = title.box
  moveTo(title, { x: chart.x + (chart.width - width) / 2, y: chart.y - height - em / 2 })
}
