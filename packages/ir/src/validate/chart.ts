import { CHART_FEATURES, isRound } from '../charts/kinds.js'
import type { Chart } from '../schema/block.js'

/** Says where a chart's fields do not go together, so that no backend has to guess. */
export function faultInChart(chart: Chart): string | undefined {
  const { kind, labels, series, x, highlight } = chart
  const uneven = [...series, ...(x ? [x] : [])].find(({ values }) => values.length !== labels.length)
  if (uneven) return `a series has ${uneven.values.length} values, and the chart has ${labels.length} labels`
  if ((kind === 'scatter') !== (x !== undefined)) return 'a scatter chart needs "x", and no other kind takes it'
  const used = { ...chart, isLine: series.some(({ isLine }) => isLine) }
  for (const field of ['isHorizontal', 'isStacked', 'isLine'] as const)
    if (used[field] && !CHART_FEATURES[field].includes(kind))
      return `"${field}" is not for a chart of the kind "${kind}"`
  if (used.isLine && (chart.isHorizontal || series.every(({ isLine }) => isLine)))
    return '"isLine" needs upright bars to be drawn over'
  if (isRound(chart) && (series.length > 1 || series[0]?.values.some((value) => (value ?? 0) < 0)))
    return `a ${kind} has one series, and no value below zero`
  if (highlight !== undefined && !labels.includes(highlight) && !series.some(({ name }) => name === highlight))
    return `"highlight" is "${highlight}", which is neither a series nor a label`
  return undefined
}
