// How each series and point of a chart is told from the others.
import type { Chart } from '../schema/block.js'
import { isRound } from './kinds.js'

/** A theme has this many colours for charts. Further series repeat them. */
export const CHART_COLOURS = 8

export interface ChartPaint {
  /** Which of the theme's colours for charts, where 0 is the accent. `ink` is the text's. */
  colour: number | 'ink'
  /** The part of that colour on the slide's background, up to 1. */
  strength: number
}

/** Neighbours differ in lightness, so that muted series can still be told apart. */
const GREYS = [0.32, 0.6, 0.22, 0.46, 0.74]
const FADED = 0.35

const full = (index: number): ChartPaint => ({ colour: index % CHART_COLOURS, strength: 1 })
const grey = (index: number): ChartPaint => ({ colour: 'ink', strength: GREYS[index % GREYS.length] ?? 1 })

const highlightedSeriesOf = ({ series, highlight }: Chart): number =>
  highlight === undefined ? -1 : series.findIndex(({ name }) => name === highlight)

/** Whether `highlight` names the label with this index. */
export const isHighlighted = (chart: Chart, point: number): boolean =>
  chart.labels[point] === chart.highlight && highlightedSeriesOf(chart) < 0

/** The paint of a series as a whole: of its line, its area and its sign in the legend. */
export function paintOfSeries(chart: Chart, series: number): ChartPaint {
  const highlighted = highlightedSeriesOf(chart)
  if (highlighted >= 0) return series === highlighted ? full(0) : grey(series - Number(series > highlighted))
  return chart.highlight !== undefined && chart.series.length === 1 ? grey(0) : full(series)
}

/** The paint of one bar, slice or dot. */
export function paintOfPoint(chart: Chart, series: number, point: number): ChartPaint {
  if (chart.highlight === undefined || highlightedSeriesOf(chart) >= 0)
    return isRound(chart) ? full(sliceColourOf(chart, point)) : paintOfSeries(chart, series)
  if (isHighlighted(chart, point)) return full(series)
  return chart.series.length === 1 ? grey(0) : { ...full(series), strength: FADED }
}

/** The last slice lies beside the first, so it never has the same colour. */
const sliceColourOf = ({ labels }: Chart, point: number): number =>
  point > 0 && point === labels.length - 1 && point % CHART_COLOURS === 0 ? 2 : point

const MARKERS = ['circle', 'square', 'triangle', 'diamond'] as const
const DASHES = ['solid', 'dashed', 'dotted'] as const
/** More would hide the line. */
const MOST_MARKERS = 24
/** With more points than this, dashes would look like noise. */
const MOST_DASHED = 100

/** What tells a line or its dots from the others without colour. */
export interface LineLook {
  marker: (typeof MARKERS)[number]
  /** Without them, only a point that stands alone or is highlighted has one. */
  hasMarkers: boolean
  dash: (typeof DASHES)[number]
}

export function lineLookOf({ kind, labels, series }: Chart, index: number): LineLook {
  const among = kind === 'bar' ? series.slice(0, index).filter(({ isLine }) => isLine).length : index
  const hasMarkers = kind === 'scatter' || (kind !== 'step' && kind !== 'area' && labels.length <= MOST_MARKERS)
  const turn =
    kind === 'area' || labels.length > MOST_DASHED ? 0 : hasMarkers ? Math.floor(among / MARKERS.length) : among
  const dash = DASHES[turn % DASHES.length] ?? 'solid'
  return { marker: MARKERS[among % MARKERS.length] ?? 'circle', hasMarkers, dash }
}

/** Whether a point has gaps on both sides, so that no line shows it. */
export const standsAlone = (values: readonly (number | null)[], point: number): boolean =>
  values[point] !== null && (values[point - 1] ?? null) === null && (values[point + 1] ?? null) === null

/** The name that stands at a point of a scatter chart. In a cloud of points, only the highlighted one has its own. */
export const nameAtPoint = (chart: Chart, point: number): string | undefined =>
  chart.x && (chart.labels.length <= MOST_MARKERS || isHighlighted(chart, point)) ? chart.labels[point] : undefined
