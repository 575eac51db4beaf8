import type { Chart, ChartSeries } from '../schema/block.js'
import { isRound } from './kinds.js'

/** An axis of values, and the series that are measured on it. */
export interface ValueAxis {
  series: ChartSeries[]
  /** The one that all of them have. */
  unit: string | undefined
  /** The length of a bar or an area says its value, so their axis has to. */
  includesZero: boolean
}

/** A line whose lowest value is below this part of its highest loses little by an axis from zero. */
const NEAR_ZERO = 0.6

function axisOf(series: ChartSeries[], hasLengths: boolean): ValueAxis {
  const units = new Set(series.map(({ unit }) => unit))
  const sizes = series.flatMap(({ values }) => values.flatMap((value) => (value === null ? [] : Math.abs(value))))
  return {
    series,
    unit: units.size === 1 ? series[0]?.unit : undefined,
    includesZero: hasLengths || new Set(sizes).size < 2 || Math.min(...sizes) <= Math.max(...sizes) * NEAR_ZERO,
  }
}

/** Lines in another unit than the bars below them, such as a margin over revenue, have a second axis. */
export function valueAxesOf({ kind, series, isStacked = false }: Chart): [ValueAxis] | [ValueAxis, ValueAxis] {
  const bars = series.filter(({ isLine }) => !isLine)
  const apart = series.filter(({ isLine, unit }) => isLine && !bars.some((bar) => bar.unit === unit))
  const first = axisOf(
    series.filter((each) => !apart.includes(each)),
    kind === 'bar' || kind === 'area' || isStacked,
  )
  return apart.length > 0 ? [first, axisOf(apart, false)] : [first]
}

/** The titles beside the axes. The points of a scatter chart say nothing without them, so there the names stand in. */
export function axisTitlesOf({ x, series, xTitle, yTitle }: Chart): { x?: string; y?: string } {
  return { x: xTitle ?? x?.name, y: yTitle ?? (x && series.length === 1 ? series[0]?.name : undefined) }
}

/** Whether the series are named beside the chart. Slices have their own labels, and a lone series may have an axis's. */
export function hasLegend(chart: Chart): boolean {
  if (isRound(chart) || !chart.series.some(({ name }) => name)) return false
  return chart.series.length > 1 || axisTitlesOf(chart).y === undefined
}
