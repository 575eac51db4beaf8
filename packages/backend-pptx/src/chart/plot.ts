// A chart with axes: its series, in a group for each kind and axis.

import { type Chart, stepOfDrawnPart } from '@crossdeck/ir'
import { BARS, isRound, kindOfSeries, valueAxesOf } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import { axesXml, axisIdsXml } from './axes.js'
import { inPlotOrder, type Plotted } from './data.js'
import { settings } from './markup.js'
import type { Pen } from './pen.js'
import { pointLabelsOf } from './point-labels.js'
import { seriesXml } from './series.js'
import { type Space, spaceOf } from './space.js'
import { stepLinesXml } from './steps.js'

const WIDEST_BAR = 150
/** PowerPoint's largest gap, in percent of a bar. */
const WIDEST_GAP = 500

/** The step of each slice, or of each series in the order of the file. */
export function stepsOfParts(chart: Chart): number[] | undefined {
  if (!chart.partSteps) return undefined
  const parts = isRound(chart) ? [...chart.labels.keys()] : inPlotOrder(chart).map((each) => chart.series.indexOf(each))
  const steps = parts.map((part) => stepOfDrawnPart(chart, part + 1) ?? 1)
  return chart.kind === 'step' ? [...steps, ...steps] : steps
}

function gapsXml(count: number, { band }: Space, { isStacked }: Chart): Xml[] {
  const bars = isStacked ? 1 : count + (count - 1) * BARS.gap
  const width = Math.min((band * BARS.share) / bars, WIDEST_BAR)
  return settings({
    gapWidth: Math.min((band / width - bars) * 100, WIDEST_GAP),
    overlap: isStacked ? 100 : -BARS.gap * 100,
  })
}

function groupXml(group: Plotted[], axis: number, space: Space, labels: Map<Plotted, Xml>, pen: Pen): Xml | undefined {
  const { chart } = pen
  const [first] = group
  if (!first) return undefined
  const kind = kindOfSeries(chart, first.series)
  const isStacked = chart.isStacked && !first.series.isLine
  const grouping = isStacked ? 'stacked' : kind === 'bar' ? 'clustered' : 'standard'
  const series = [settings({ varyColors: false }), group.map((each) => seriesXml(each, labels.get(each), pen))]
  const axes = axisIdsXml(axis)
  if (kind === 'scatter') return x('c:scatterChart', {}, settings({ scatterStyle: 'lineMarker' }), series, axes)
  if (kind === 'area') return x('c:areaChart', {}, settings({ grouping }), series, axes)
  if (kind !== 'bar') return x('c:lineChart', {}, settings({ grouping }), series, settings({ marker: true }), axes)
  const barDir = chart.isHorizontal ? 'bar' : 'col'
  return x('c:barChart', {}, settings({ barDir, grouping }), series, gapsXml(group.length, space, chart), axes)
}

function warnOfGaps(pen: Pen): void {
  const { kind, isStacked, series } = pen.chart
  const fallsToZero = kind === 'area' || (isStacked && (kind === 'line' || kind === 'spline'))
  if (fallsToZero && series.some(({ values }) => values.includes(null)))
    pen.warn('PowerPoint draws an empty cell as zero; bars, and lines that are not stacked, show a gap')
}

/** The layout is left to PowerPoint, so that it follows when the data is edited. */
export function plotXml(pen: Pen): Xml[] {
  const space = spaceOf(pen)
  const labels = pointLabelsOf(space, pen)
  warnOfGaps(pen)
  const groups = valueAxesOf(pen.chart).flatMap((axis, index) =>
    [false, true].flatMap((isLine) => {
      const group = pen.data.series.filter(({ series }) => axis.series.includes(series) && !!series.isLine === isLine)
      return groupXml(group, index, space, labels, pen) ?? []
    }),
  )
  return [x('c:layout'), ...groups, ...(pen.chart.kind === 'step' ? [stepLinesXml(pen)] : []), ...axesXml(space, pen)]
}
