import { type Box, bottomOf, grown, rightOf, union } from '../../dom/boxes.js'
import { viewOf } from '../../dom/geometry.js'
import { inPage } from '../../dom/page.js'
import { isFree, type Measured, measure, moveTo, overlapsAmong, setAttributes } from './labels.js'
import { crop, ROOM, type SlideLayout, smallestClear } from './room.js'

const SIZE = 14
const DATE_SIZE = 12
const GAP = 5
/** Mermaid's rows start at 50, and these two let its lines start just above. */
const SETTINGS = {
  fontSize: SIZE,
  sectionFontSize: SIZE,
  barHeight: 20,
  barGap: 4,
  rightPadding: 24,
  gridLineStartPadding: 46,
  titleTopMargin: 46,
}
const THICKEST_BAR = 30
/** The height of the title and the dates. */
const AROUND_ROWS = 3 * SIZE
/** The bars keep at least this part of the room's width, however long the sections' names are. */
const LEAST_FOR_BARS = 0.65

const boxesOf = (parts: Measured[]) => parts.map(({ box }) => box)
const rowsOf = (svg: Element) => union(boxesOf(measure(svg, 'rect.section')))

export const gantt: SlideLayout = async (draw) => {
  const trial = await draw({ gantt: { ...SETTINGS, useWidth: ROOM.width * SIZE } })
  const names = boxesOf(measure(trial, '.sectionTitle'))
  const leftPadding = Math.max(0, ...names.map(rightOf)) + 2 * GAP
  const rows = trial.querySelectorAll('rect.section').length
  const barHeight = barHeightFor(rows, names)
  const layOut = async (width: number) => {
    const svg = await draw({ gantt: { ...SETTINGS, leftPadding, barHeight, useWidth: Math.round(width) } })
    for (const axis of svg.querySelectorAll('.grid')) thinOutDates(axis, svg)
    const overlaps = placeTaskLabels(svg)
    stackAbove(svg)
    crop(svg)
    return { svg, overlaps }
  }
  const least = Math.max(ROOM.width * SIZE, leftPadding + ROOM.width * SIZE * LEAST_FOR_BARS)
  // Many rows make the text smaller anyway, so the chart may as well be wider, unless a long label needs that width.
  const ideal = ((rows * (barHeight + SETTINGS.barGap) + AROUND_ROWS) * ROOM.width) / ROOM.height
  const overhang = ideal > least ? Math.max(viewOf(inPage((await layOut(ideal)).svg)).width - ideal, 0) : 0
  return smallestClear((enlargement) => layOut(Math.max(least, ideal - 2 * overhang) * enlargement))
}

/** A few rows share the room. A section's name of several lines may need more than that. */
function barHeightFor(rows: number, names: Box[]): number {
  const share = Math.floor((ROOM.height * SIZE - AROUND_ROWS) / rows) - SETTINGS.barGap
  const needed = overlapsAmong(names) > 0 ? names.map(({ height }) => Math.ceil(height)) : []
  return Math.max(SETTINGS.barHeight, Math.min(share, THICKEST_BAR), ...needed)
}

/** Makes the dates larger, and keeps every second, third or later one, as many as have room. */
function thinOutDates(axis: Element, svg: Element): void {
  for (const date of axis.querySelectorAll('text')) setAttributes(date, { 'font-size': DATE_SIZE })
  const dates = measure(svg, '.tick text').filter(({ element }) => axis.contains(element))
  const isClearAt = (step: number) =>
    dates.every(
      ({ box }, index) => index % step > 0 || rightOf(box) + 2 * GAP <= (dates[index + step]?.box.x ?? Infinity),
    )
  let step = 1
  while (!isClearAt(step)) step++
  for (const [index, { element }] of dates.entries()) {
    if (index % step === 0) continue
    setAttributes(element.parentElement?.querySelector('line'), { 'stroke-opacity': 0.35 })
    element.remove()
  }
}

/** Puts each label in its bar, or else after it, or else before it. It returns how many have no room at any. */
function placeTaskLabels(svg: Element): number {
  const rows = rowsOf(svg)
  const bars = new Map(measure(svg, 'rect.task:not(.vert)').map(({ element, box }) => [element, box]))
  const taken = boxesOf(measure(svg, '.sectionTitle'))
  const allBars = [...svg.querySelectorAll('rect.task')]
  const allLabels = [...svg.querySelectorAll('text[text-height]')]
  let overlaps = 0
  for (const { element, box } of measure(svg, 'text[text-height]:not(.vertText)')) {
    const own = allBars[allLabels.indexOf(element)]
    if (!own || !rows) continue
    // A task that takes no time has a bar without a box.
    const bar = bars.get(own) ?? { ...box, x: Number(own.getAttribute('x')), width: 0 }
    if (box.width + GAP <= bar.width && !own.matches('.milestone')) {
      setSide(element, '', bar.x + bar.width / 2)
      continue
    }
    const others = [...taken, ...[...bars.values()].filter((other) => other !== bar).map((other) => grown(other, -2))]
    const suits = (place: Box) => place.x >= rows.x && rightOf(place) <= rightOf(rows) && isFree(place, others)
    const after = { ...box, x: rightOf(bar) + GAP }
    const before = { ...box, x: bar.x - GAP - box.width }
    const place = [after, before].find(suits) ?? after
    if (place === after) setSide(element, 'Right', after.x)
    else setSide(element, 'Left', rightOf(before))
    if (!isFree(place, others)) overlaps++
    taken.push(place)
  }
  // A label that fits on neither side stands beyond the last date, and the rows reach that far.
  const end = Math.max(...taken.map(rightOf)) + GAP
  if (rows && end > rightOf(rows))
    for (const row of svg.querySelectorAll('rect.section')) setAttributes(row, { width: end })
  return overlaps
}

/** Mermaid's themes align and colour a label by these classes. */
function setSide(label: Element, side: '' | 'Left' | 'Right', x: number): void {
  const name = side ? 'taskTextOutside' : 'taskText'
  const classes = [...label.classList].map((each) =>
    each.replace(/^taskText(?:Outside)?(?:Left|Right)?(\d*)$/, (_all, section) => name + (section || side)),
  )
  setAttributes(label, { x, class: classes.join(' ') })
}

/** The names of vertical markers stand above the chart, clear of the dates, and the title above them. */
function stackAbove(svg: Element): void {
  const chart = union(boxesOf(measure(svg, 'rect.section, .grid')))
  const rows = rowsOf(svg)
  if (!chart || !rows) return
  for (const { element, box } of measure(svg, 'rect.vert')) setAttributes(element, { height: bottomOf(rows) - box.y })
  const taken: Box[] = []
  for (const name of measure(svg, '.vertText')) {
    const place = { ...name.box, y: chart.y - name.box.height }
    while (!isFree(place, taken)) place.y -= place.height
    moveTo(name, place)
    taken.push(place)
  }
  const top = Math.min(chart.y, ...taken.map(({ y }) => y))
  for (const title of measure(svg, '.titleText')) moveTo(title, { ...title.box, y: top - title.box.height - GAP })
}
