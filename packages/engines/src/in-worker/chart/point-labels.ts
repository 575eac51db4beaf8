// The numbers and names at a chart's points.
import { isHighlighted, kindOfSeries, paintOfPoint } from '@crossdeck/ir/internal'
import { type Canvas, GAP } from './canvas.js'
import { hasLines, type Lettering } from './lettering.js'
import type { Side } from './line-labels.js'

/** Where a point's label can go. */
export interface PointPlace {
  series: number
  point: number
  /** That of its bar. */
  length: number
  /** Only a point on a line has one. */
  side: Side | undefined
}

export function pointLabelOption({ series, point, length, side }: PointPlace, lettering: Lettering, canvas: Canvas) {
  const { chart, inks } = canvas
  const { size, texts, isTurned } = lettering
  const text = texts[series]?.[point]
  const own = chart.series[series]
  const isBar = own && kindOfSeries(chart, own) === 'bar'
  if (!text || !own || (isBar && chart.isStacked && length === 0)) return { show: false }
  canvas.pointLabels += 1
  const paint = paintOfPoint(chart, series, point)
  const common = {
    show: true,
    formatter: () => text,
    fontSize: size,
    fontWeight: isHighlighted(chart, point) ? 'bold' : 'normal',
    distance: GAP / 2,
  } as const
  const inside = { ...common, color: inks.pointLabel(series, paint) }
  const outside = { ...common, color: inks.pointLabel(series), textBorderColor: inks.paper(series), textBorderWidth: 4 }
  // Among bars, a tag in the line's colour can be read anywhere, and is not taken for a bar's number.
  const tag = { ...inside, backgroundColor: inks.paint(paint, series), padding: [3, 5, 2], borderRadius: 4 }
  if (!isBar) return { ...(own.isLine ? tag : outside), position: side }

  const isNegative = (own.values[point] ?? 0) < 0
  const needed = chart.isHorizontal || isTurned ? canvas.widthOf(text, size) + GAP / 2 : size
  if (chart.isStacked) return { ...inside, show: length >= needed, position: 'inside' } as const
  if (chart.isHorizontal) return { ...outside, position: isNegative ? 'left' : 'right' } as const
  // A line's numbers stand near the ends of the bars, so the bars' own go to their feet.
  const isAtFoot = hasLines(chart) && length >= needed + GAP
  const turned = isTurned && ({ rotate: 90, align: isNegative ? 'right' : 'left', verticalAlign: 'middle' } as const)
  if (isAtFoot) return { ...inside, ...turned, position: isNegative ? 'insideTop' : 'insideBottom' } as const
  return { ...outside, ...turned, position: isNegative ? 'bottom' : 'top' } as const
}
