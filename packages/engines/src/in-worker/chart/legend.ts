import type { ChartSeries } from '@crossdeck/ir'
import { hasLegend, kindOfSeries, lineLookOf, paintOfSeries } from '@crossdeck/ir/internal'
import type { LegendComponentOption } from 'echarts/components'
import { type Canvas, GAP, LEADING, LINE_WIDTH } from './canvas.js'

const BETWEEN = 2 * GAP
/** What ECharts leaves between a sign and its name. */
const AFTER_SIGN = 5

/** The names of the series, in rows above the chart. Each comes with its series. */
export function legendOf(canvas: Canvas): { option: LegendComponentOption; height: number } {
  const { chart, inks, size, job } = canvas
  if (!hasLegend(chart)) return { option: { show: false }, height: 0 }
  const isFilled = (series: ChartSeries) => ['bar', 'area'].includes(kindOfSeries(chart, series))
  const hasLines = chart.kind !== 'scatter' && !chart.series.every(isFilled)
  const signWidth = hasLines ? 1.7 * size : 0.8 * size
  const names = chart.series.map(({ name = '' }) => canvas.fitOrWarn(name, job.width - signWidth - BETWEEN, 1))
  let rows = 1
  let used = 0
  for (const { width } of names) {
    const item = signWidth + AFTER_SIGN + width + canvas.widthOf(' ')
    if (used + item > job.width) [rows, used] = [rows + 1, 0]
    used += item + BETWEEN
  }
  const data = chart.series.map((series, index) => ({
    name: String(index),
    icon: isFilled(series) ? 'rect' : undefined,
    textStyle: { color: inks.text(index) },
    itemStyle: { color: inks.paint(paintOfSeries(chart, index), index), borderWidth: 0 },
    lineStyle: { width: LINE_WIDTH },
    // A line without markers has none in the legend either.
    ...(!isFilled(series) && !lineLookOf(chart, index).hasMarkers && { itemStyle: { color: 'none', borderWidth: 0 } }),
  }))
  const option: LegendComponentOption = {
    data,
    formatter: (index) => `\u00a0${names[Number(index)]?.lines[0] ?? ''}`,
    left: 0,
    top: 2,
    padding: 0,
    itemWidth: signWidth,
    itemHeight: 0.8 * size,
    itemGap: rows > 1 ? GAP : BETWEEN,
    textStyle: { fontSize: size },
  }
  return { option, height: rows * (size + GAP) + size * (LEADING - 1) }
}
