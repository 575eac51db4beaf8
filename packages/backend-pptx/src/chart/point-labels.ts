// The numbers and names at the points of a chart with axes.

import {
  isHighlighted,
  isValueBelow,
  kindOfSeries,
  nameAtPoint,
  paintOfPoint,
  paintOfSeries,
} from '@crossdeck/ir/internal'
import { type Box, holds, partIn, type Xml } from '@crossdeck/office/internal'
import type { Plotted } from './data.js'
import { type DataLabel, dataLabelsXml } from './data-labels.js'
import { numberFormatOf } from './number-format.js'
import { GAP, LEADING, type Pen } from './pen.js'
import { type Place, placesOf } from './places.js'
import { hasNames, namedLabel, usesNamesXml } from './point-names.js'
import type { Space } from './space.js'
import { textsOf, unitOf, type ValueStyle, valueStyleOf } from './value-style.js'

/** Those of one series. A point that has `undefined` had no space for its label. */
interface Labelled {
  usual: DataLabel
  points: (DataLabel | undefined)[]
}

/** What the labels of all series share. */
interface Shared {
  style: ValueStyle
  places: Map<Plotted, (Place | undefined)[]>
  /** By the labels that have their place. */
  taken: Box[]
}

/**
 * A stacked bar has its number within it. So has one below a line, whose numbers stand near the bars' ends, and one
 * that points to the labels at the side.
 */
function ofBars(plotted: Plotted, plain: DataLabel, { style, places }: Shared, pen: Pen): Labelled {
  const { chart, colours } = pen
  const { index, series } = plotted
  if (!style.fits) return { usual: plain, points: series.values.map(() => undefined) }
  const outside: DataLabel = { ...plain, degrees: style.isTurned ? -90 : undefined, position: 'outEnd' }
  const within = chart.isStacked ? 'ctr' : chart.series.some(({ isLine }) => isLine) ? 'inBase' : undefined
  const usual: DataLabel = within
    ? { ...outside, position: within, colour: colours.on(paintOfSeries(chart, index)) }
    : outside
  const points = textsOf(plotted, style, pen).map((text, point): DataLabel | undefined => {
    const position = within ?? (chart.isHorizontal && (series.values[point] ?? 0) < 0 ? 'inEnd' : undefined)
    if (!text || !position) return usual
    const needed = chart.isHorizontal || style.isTurned ? pen.widestOf([text], style.size) : style.size
    if ((places.get(plotted)?.[point]?.length ?? 0) >= needed + (chart.isStacked ? 0 : GAP))
      return { ...usual, position, colour: colours.on(paintOfPoint(chart, index, point)) }
    return chart.isStacked ? undefined : outside
  })
  return { usual, points }
}

/** Each stands above or below its point, clear of other labels, and of other dots if it can. An area's is in its middle. */
function ofDots(plotted: Plotted, plain: DataLabel, { style, places, taken }: Shared, pen: Pen): Labelled {
  const { chart, colours } = pen
  const isArea = chart.kind === 'area'
  const usual: DataLabel = {
    ...plain,
    position: isArea ? undefined : 't',
    fill: plotted.series.isLine ? colours.paper : undefined,
  }
  const dots = [...places].filter(([{ series }]) => kindOfSeries(chart, series) !== 'bar')
  const height = style.size * LEADING
  const points = textsOf(plotted, style, pen).map((value, point): DataLabel | undefined => {
    const place = places.get(plotted)?.[point]
    const name = nameAtPoint(chart, point)
    const text = [name, chart.showsValues && value].filter(Boolean).join(': ')
    // An area has no markers, so only a label can show its highlight.
    if (isArea && isHighlighted(chart, point)) return { ...usual, showsValue: true, showsLabel: true }
    if (!place || !text) return usual
    const width = pen.widestOf([text], style.size) + GAP / 3
    const ways = isValueBelow(chart, plotted.index, point) ? (['b', 't'] as const) : (['t', 'b'] as const)
    const bottoms = { t: GAP / 2, b: -GAP / 2 - height, middle: -(place.length + height) / 2 }
    const boxes = (isArea ? [undefined] : ways)
      .map((position) => ({
        position,
        x: place.x - width / 2,
        y: place.y + bottoms[position ?? 'middle'],
        width,
        height,
      }))
      .filter((box) => taken.every((other) => partIn(box, other) === 0))
    const others = dots.flatMap(([, each]) => each[point] ?? [])
    const free = boxes.find((box) => !others.some(({ x, y }) => holds(box, x, y))) ?? boxes[0]
    if (!free) return undefined
    taken.push(free)
    return { ...usual, position: free.position, ...(name && namedLabel(plotted, point, value, chart)) }
  })
  return { usual, points }
}

/** The labels of each series that has some. None overlaps another, and the author hears of those that are left out. */
export function pointLabelsOf(space: Space, pen: Pen): Map<Plotted, Xml> {
  const { chart, data, language } = pen
  const marksArea = chart.kind === 'area' && chart.labels.some((_, point) => isHighlighted(chart, point))
  if (!chart.showsValues && !hasNames(chart) && !marksArea) return new Map()
  const style = valueStyleOf(space, pen)
  const shared: Shared = {
    style,
    places: new Map(data.series.map((each) => [each, placesOf(each, space, pen)])),
    taken: [],
  }
  let lost = 0
  const written = data.series.map((plotted): [Plotted, Xml] => {
    const format = numberFormatOf({ ...plotted.notation, unit: unitOf(plotted, style) }, language)
    const plain = { size: style.size, wraps: false, format, showsValue: chart.showsValues }
    const { usual, points } =
      kindOfSeries(chart, plotted.series) === 'bar'
        ? ofBars(plotted, plain, shared, pen)
        : ofDots(plotted, plain, shared, pen)
    lost += points.filter((label, point) => !label && plotted.cells[point]).length
    const marked = points.map((label, point) =>
      label && isHighlighted(chart, point) ? { ...label, isBold: true } : label,
    )
    return [plotted, dataLabelsXml(usual, marked, pen, ...usesNamesXml(chart))]
  })
  const what = hasNames(chart) ? 'names' : 'values'
  if (lost > 0) pen.warn(`there is no space for ${lost} of the ${what}; show fewer, or give the chart more space`)
  return new Map(written)
}
