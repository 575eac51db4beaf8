import type { Chart, ChartSeries } from '../schema/block.js'

/** The kinds of chart that can have each of these. */
export const CHART_FEATURES: Readonly<Record<'isHorizontal' | 'isStacked' | 'isLine', readonly Chart['kind'][]>> = {
  isHorizontal: ['bar'],
  isStacked: ['bar', 'line', 'spline', 'step', 'area'],
  isLine: ['bar'],
}

/** Such a chart has slices, and no axes. */
export const isRound = ({ kind }: Pick<Chart, 'kind'>): boolean => kind === 'pie' || kind === 'doughnut'

/** How one series of a chart is drawn. */
export const kindOfSeries = (chart: Chart, { isLine }: ChartSeries): Chart['kind'] => (isLine ? 'line' : chart.kind)

/** How many parts can come one by one: the series, or a pie's slices. */
export const partCountOf = (chart: Chart): number => (isRound(chart) ? chart.labels : chart.series).length
