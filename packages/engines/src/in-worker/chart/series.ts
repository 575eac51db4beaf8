// Bars, lines, areas and dots.
import type { ChartSeries } from '@crossdeck/ir'
import {
  BARS,
  isHighlighted,
  kindOfSeries,
  lineLookOf,
  paintOfPoint,
  paintOfSeries,
  standsAlone,
  valueAxesOf,
} from '@crossdeck/ir/internal'
import type { BarSeriesOption, LineSeriesOption, ScatterSeriesOption } from 'echarts/charts'
import { type Canvas, LINE_WIDTH, MARKER } from './canvas.js'
import type { Lettering } from './lettering.js'
import { type Side, type Span, sidesAt } from './line-labels.js'
import { pointLabelOption } from './point-labels.js'
import type { Scale } from './scale.js'

/** Where a series is drawn. */
interface Placing {
  /** 1 for the second axis of values. */
  axis: number
  /** The pixels that a value of 1 is long. */
  pixels: number
  lettering: Lettering
  /** Where the number of each point stands, on a line. */
  sides: (Side | undefined)[]
}

const WIDEST_BAR = 150
/** With more points than this, dots are small and lines thin. */
const FEW_DOTS = 100

function seriesOption(
  series: ChartSeries,
  index: number,
  { axis, pixels, lettering, sides }: Placing,
  canvas: Canvas,
): BarSeriesOption | LineSeriesOption | ScatterSeriesOption {
  const { chart, inks } = canvas
  const kind = kindOfSeries(chart, series)
  const paint = paintOfSeries(chart, index)
  const colour = inks.paint(paint, index)
  const isStacked = chart.isStacked && !series.isLine
  const common = {
    name: String(index),
    yAxisIndex: axis,
    stack: isStacked ? 'all' : undefined,
    clip: false,
    silent: true,
    progressive: 0,
    emphasis: { disabled: true },
    labelLayout: { hideOverlap: true },
    label: { show: lettering.reach > 0 },
    itemStyle: { color: colour, borderColor: inks.paper(index), borderWidth: kind === 'bar' && !isStacked ? 0 : 1.5 },
  }
  const points = series.values.map((value, point) => ({
    value: value ?? '-',
    itemStyle: { color: inks.paint(paintOfPoint(chart, index, point), index) },
    label: pointLabelOption(
      { series: index, point, length: Math.abs(value ?? 0) * pixels, side: sides[point] },
      lettering,
      canvas,
    ),
  }))
  if (kind === 'bar') {
    const gaps = { barCategoryGap: `${(1 - BARS.share) * 100}%`, barGap: `${BARS.gap * 100}%` }
    return { ...common, ...gaps, type: 'bar', barMaxWidth: WIDEST_BAR, data: points }
  }

  const { marker, hasMarkers, dash } = lineLookOf(chart, index)
  const usualSize = (marker === 'circle' || marker === 'square' ? 1 : 1.25) * MARKER
  const symbol = marker === 'square' ? 'rect' : marker
  // What is muted lies behind the rest, and all lines lie on the bars.
  const z = paint.colour === 'ink' ? 3 : 4
  if (kind === 'scatter') {
    const data = points.map((each, point) => ({ ...each, value: [chart.x?.values[point] ?? '-', each.value] }))
    return {
      ...common,
      type: 'scatter',
      z,
      symbol,
      symbolSize: usualSize * (points.length > FEW_DOTS ? 0.65 : 1.3),
      itemStyle: { ...common.itemStyle, opacity: 1 },
      data,
    }
  }
  const sizeAt = (point: number) => {
    if (isHighlighted(chart, point)) return 1.5 * usualSize
    return hasMarkers || standsAlone(series.values, point) ? usualSize : 0
  }
  return {
    ...common,
    type: 'line',
    z,
    smooth: kind === 'spline' && 0.35,
    smoothMonotone: 'x',
    step: kind === 'step' && 'middle',
    symbol: hasMarkers ? symbol : 'none',
    showAllSymbol: true,
    lineStyle: { color: colour, width: LINE_WIDTH * (points.length > FEW_DOTS ? 0.65 : 1), type: dash, join: 'round' },
    areaStyle: kind === 'area' ? { color: colour, opacity: isStacked ? 0.6 : 0.22 } : undefined,
    data: points.map((each, point) => ({
      ...each,
      symbol: sizeAt(point) || each.label.show ? symbol : 'none',
      symbolSize: sizeAt(point) || 1,
    })),
  }
}

/** On axes with these scales, which are `length` long. */
export function allSeriesOptions(scales: Scale[], length: number, lettering: Lettering, canvas: Canvas) {
  const { chart } = canvas
  const axes = valueAxesOf(chart)
  const placed = chart.series.map((series) => {
    const axis = axes.findIndex((each) => each.series.includes(series))
    const { min = 0, max = 1 } = scales[axis] ?? {}
    return { series, axis, min, pixels: length / (max - min) }
  })
  const heightsAt = (point: number) => {
    let sum = 0
    return placed.map(({ series: { values, isLine }, min, pixels }) => {
      const value = values[point] ?? null
      if (value === null) return null
      sum += value
      return ((chart.isStacked && !isLine ? sum : value) - min) * pixels
    })
  }
  const numbersOfBarsAt = (point: number) =>
    placed.flatMap(({ series, min, pixels }): Span[] => {
      const [zero, reach] = [-min * pixels, Math.sign(series.values[point] ?? 0) * lettering.reach]
      return kindOfSeries(chart, series) === 'bar' ? [[zero + Math.min(reach, 0), zero + Math.max(reach, 0)]] : []
    })
  const sides = chart.labels.map((_, point) =>
    sidesAt(chart, point, heightsAt(point), lettering.size, numbersOfBarsAt(point)),
  )
  const options = placed.map(({ series, axis, pixels }, index) =>
    seriesOption(series, index, { axis, pixels, lettering, sides: sides.map((each) => each[index]) }, canvas),
  )
  const rims = placed.flatMap(({ series, axis }, index) =>
    series.isLine ? rimOption(series, index, axis, canvas) : [],
  )
  return [...options, ...rims]
}

/** A wider line in the background's colour, which sets a line off from the bars below it. */
const rimOption = ({ values }: ChartSeries, index: number, axis: number, { inks }: Canvas): LineSeriesOption => ({
  type: 'line',
  yAxisIndex: axis,
  z: 2.5,
  symbol: 'none',
  clip: false,
  lineStyle: { color: inks.paper(index), width: LINE_WIDTH + 3, join: 'round' },
  data: values.map((value) => value ?? '-'),
})
