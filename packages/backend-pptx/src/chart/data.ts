import type { Chart, ChartSeries } from '@crossdeck/ir'
import { areYears, decimalsOf, type ValueAxis, valueAxesOf } from '@crossdeck/ir/internal'
import { type Notation, numberFormatOf } from './number-format.js'
import type { Column, Sheet } from './workbook.js'

/** A series, and its place in the sheet. */
export interface Plotted extends Column {
  series: ChartSeries
  /** Its place among the chart's series, which decides its paint. */
  index: number
  /** Its place as PowerPoint counts. */
  order: number
  axis: ValueAxis
  notation: Notation
  cells: (number | null)[]
}

/** PowerPoint has the series of one kind and axis together: the bars, their lines, and those of the second axis. */
export const inPlotOrder = (chart: Chart): ChartSeries[] =>
  valueAxesOf(chart).flatMap(({ series }) => series.toSorted((a, b) => Number(!!a.isLine) - Number(!!b.isLine)))

/** The sheet that "Edit Data" shows: the labels, and then a column for each series. */
export class ChartData {
  readonly sheet: Sheet
  readonly labels: Column
  readonly x: Plotted | undefined
  readonly series: Plotted[]

  constructor(chart: Chart, language: string | undefined) {
    const axes = valueAxesOf(chart)
    const columnOf = (series: ChartSeries, order: number): Plotted => {
      const { name, values, unit } = series
      const axis = axes.find((each) => each.series.includes(series)) ?? { series: [series], unit, includesZero: false }
      // On an axis that has other units too, twelve percent has to be as long as twelve of those.
      const isFraction = axis.unit === '%'
      const isGrouped = series !== chart.x || !areYears(series)
      const notation = { decimals: decimalsOf(values), unit, isFraction, isGrouped }
      const cells = values.map((value) => (value && isFraction ? Number((value / 100).toPrecision(15)) : value))
      const format = numberFormatOf(notation, language)
      return { name, cells, format, notation, series, axis, order, index: chart.series.indexOf(series) }
    }
    this.labels = { name: chart.labelsName, cells: chart.labels }
    this.x = chart.x && columnOf(chart.x, -1)
    this.series = inPlotOrder(chart).map(columnOf)
    const hasLabels = !chart.x || chart.labels.some(Boolean)
    const columns = [...(hasLabels ? [this.labels] : []), ...(this.x ? [this.x] : []), ...this.series]
    this.sheet = { name: 'Sheet1', columns }
  }
}
