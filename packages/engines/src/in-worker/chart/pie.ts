// Pies and doughnuts. Each slice has its label beside it, so that no colour has to be looked up.
import { CHART_TEXT, isHighlighted, paintOfPoint } from '@crossdeck/ir/internal'
import type { PieSeriesOption } from 'echarts/charts'
import type { EChartsCoreOption } from 'echarts/core'
import { type Canvas, GAP, LEADING } from './canvas.js'

/** The part of the chart's width that the labels of one side may take. */
const MOST_BESIDE = 0.3
const POINTER = { length: 14, length2: 14 }
const HOLE = 0.58
/** With more slices than this, labels are small and keep to one line. */
const FEW_SLICES = 8

export function pieOption(canvas: Canvas): EChartsCoreOption {
  const { chart, job, inks } = canvas
  const [series = { values: [] }] = chart.series
  const write = canvas.writerOf(series)
  const isCrowded = series.values.filter(Boolean).length > FEW_SLICES
  const size = isCrowded ? CHART_TEXT.tight : canvas.size
  const slices = series.values.flatMap((value, point) => {
    if (value === null) return []
    const text = [chart.labels[point], chart.showsValues && write(value)].filter(Boolean).join(': ')
    const fitted = canvas.fitOrWarn(text, job.width * MOST_BESIDE, isCrowded ? 2 : 4, size)
    return { value, point, ...fitted }
  })
  canvas.pointLabels = slices.reduce((sum, { lines }) => sum + lines.filter(Boolean).length, 0)
  const beside = Math.max(...slices.map(({ width }) => width)) + POINTER.length + POINTER.length2 + GAP
  const above = (Math.max(...slices.map(({ lines }) => lines.length)) * size * LEADING) / 2 + POINTER.length + 2
  const radius = Math.min(job.height / 2 - above, job.width / 2 - beside)
  if (!(radius > size)) throw new Error('its labels leave no space for it')

  const pie: PieSeriesOption = {
    type: 'pie',
    radius: [chart.kind === 'doughnut' ? radius * HOLE : 0, radius],
    silent: true,
    emphasis: { disabled: true },
    labelLayout: { hideOverlap: true },
    label: { fontSize: size, lineHeight: size * LEADING, overflow: 'none', bleedMargin: 0 },
    labelLine: POINTER,
    data: slices.map(({ value, point, lines }) => ({
      value,
      itemStyle: {
        color: inks.paint(paintOfPoint(chart, 0, point), point),
        borderColor: inks.paper(point),
        borderWidth: 3,
      },
      label: {
        formatter: () => lines.join('\n'),
        color: inks.pointLabel(point),
        fontWeight: isHighlighted(chart, point) ? 'bold' : 'normal',
      },
      labelLine: { lineStyle: { color: inks.paint({ colour: 'ink', strength: 0.5 }, point), width: 1.5 } },
    })),
  }
  return { series: [pie] }
}
