import { table } from '../builders.js'
import type { Chart, Table } from '../schema/block.js'
import { areYears, numberWriter } from './numbers.js'

/** A chart's data as text. The first row has the names, and the first cell of each other row says what it is about. */
export function cellsOfChart(chart: Chart, language: string | undefined): [head: string[], ...body: string[][]] {
  const columns = [...(chart.x ? [chart.x] : []), ...chart.series].map((series) => {
    const write = numberWriter(series, language, series !== chart.x || !areYears(series))
    return { name: series.name ?? '', cells: series.values.map((value) => (value === null ? '' : write(value))) }
  })
  if (!chart.x || chart.labels.some(Boolean)) columns.unshift({ name: chart.labelsName ?? '', cells: chart.labels })
  const body = chart.labels.map((_, row) => columns.map(({ cells }) => cells[row] ?? ''))
  return [columns.map(({ name }) => name), ...body]
}

/** What stands in for a chart where none can be drawn. It comes with the chart's first part. */
export function tableOfChart(chart: Chart, language: string | undefined): Table {
  const [head, ...body] = cellsOfChart(chart, language)
  const { id, roles, data, position, title, titleDirection, caption, direction, lang, partSteps: [first] = [] } = chart
  const step = chart.step ?? (first === undefined ? undefined : { index: first })
  const kept = Object.entries({ id, roles, data, position, title, titleDirection, caption, direction, lang, step })
  return table(head, body, {
    ...Object.fromEntries(kept.filter(([, value]) => value !== undefined)),
    ...(!head.some(Boolean) && { head: [] }),
  })
}
