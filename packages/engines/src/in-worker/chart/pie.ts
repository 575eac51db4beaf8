// Pies and doughnuts. Each slice has its label beside it, so that no colour has to be looked up.
import { CHART_TEXT, isHighlighted, paintOfPoint } from '@crossdeck/ir/internal'
import type { PieSeriesOption } from 'echarts/charts'
import type { EChartsCoreOption } from 'echarts/core'
import { type Canvas, GAP, LEADING } from './canvas.js'

/** The parts of the chart's width that are tried for the labels of one side. */
const PARTS_BESIDE = [0.3, 0.25, 0.2, 0.15]
const POINTER = { length: 14, length2: 14 }
const HOLE = 0.58
/** With more slices than this, labels are small and keep to one line. */
const FEW_SLICES = 8

/** The slices, with labels that may take a part of the chart's width, and the radius that those leave. */
function layOut(part: number, size: number, mostLines: number, canvas: Canvas) {
  const { chart, job } = canvas
  const [series = { values: [] }] = chart.series
  const write = canvas.writerOf(series)
  const slices = series.values.flatMap((value, point) => {
    if (value === null) return []
    const text = [chart.labels[point], chart.showsValues && write(value)].filter(Boolean).join(': ')
    return { value, point, text, ...canvas.fit(text, job.width * part, mostLines, size) }
  })
  const beside = Math.max(...slices.map(({ width }) => width)) + POINTER.length + POINTER.length2 + GAP
  const above = (Math.max(...slices.map(({ lines }) => lines.length)) * size * LEADING) / 2 + POINTER.length + 2
  return { slices, radius: Math.min(job.height / 2 - above, job.width / 2 - beside) }
}

export function pieOption(canvas: Canvas): EChartsCoreOption {
  const { chart, inks } = canvas
  const isCrowded = (chart.series[0]?.values.filter(Boolean).length ?? 0) > FEW_SLICES
  const size = isCrowded ? CHART_TEXT.tight : canvas.size
  // In a narrow chart, labels on more lines leave the pie larger.
  const { slices, radius } = PARTS_BESIDE.map((part) => layOut(part, size, isCrowded ? 2 : 4, canvas)).reduce(
    (best, each) => (each.radius > best.radius && !each.slices.some(({ isCut }) => isCut) ? each : best),
  )
  for (const { text, isCut } of slices) if (isCut) canvas.warnOfCut(text)
  canvas.pointLabels = slices.reduce((sum, { lines }) => sum + lines.filter(Boolean).length, 0)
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
        // At the end of a line that runs from right to left, a colon would go to the start.
        formatter: () => lines.join('\n').replace(':\n', '\n'),
        color: inks.pointLabel(point),
        fontWeight: isHighlighted(chart, point) ? 'bold' : 'normal',
      },
      labelLine: { lineStyle: { color: inks.paint({ colour: 'ink', strength: 0.5 }, point), width: 1.5 } },
    })),
  }
  return { series: [pie] }
}
