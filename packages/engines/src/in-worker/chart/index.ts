// Draws a chart with ECharts.
import { isRound } from '@crossdeck/ir/internal'
import { BarChart, LineChart, PieChart, ScatterChart } from 'echarts/charts'
import { GraphicComponent, GridComponent, LegendComponent } from 'echarts/components'
import { init, setPlatformAPI, use } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { SVGRenderer } from 'echarts/renderers'
import type { ChartJob, DrawnChart } from '../../jobs/chart.js'
import type { Problem } from '../../jobs/problem.js'
import { answerWith, asProblem } from '../work.js'
import { Canvas } from './canvas.js'
import { finishChart } from './finish.js'
import { pieOption } from './pie.js'
import { plotOption } from './plot.js'

use([
  BarChart,
  LineChart,
  PieChart,
  ScatterChart,
  GraphicComponent,
  GridComponent,
  LegendComponent,
  LabelLayout,
  SVGRenderer,
])

function draw(job: ChartJob): DrawnChart {
  const canvas = new Canvas(job)
  setPlatformAPI({ measureText: (text, font) => ({ width: canvas.widthOf(text, sizeIn(font)) }) })
  const drawing = init(null, null, { renderer: 'svg', ssr: true, width: job.width, height: job.height })
  try {
    drawing.setOption({ animation: false, ...(isRound(job.chart) ? pieOption(canvas) : plotOption(canvas)) })
    return finishChart(drawing.renderToSVGString(), canvas)
  } finally {
    drawing.dispose()
  }
}

/** ECharts asks with a font such as `normal normal 22px sans-serif`. */
const sizeIn = (font = ''): number => Number.parseFloat(font.split(' ').find((word) => word.endsWith('px')) ?? '')

answerWith((job: ChartJob): DrawnChart | Problem => {
  try {
    return draw(job)
  } catch (error) {
    return asProblem(error)
  }
})
