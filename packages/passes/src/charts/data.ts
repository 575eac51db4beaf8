// From rows of cells to a chart's labels and series. It knows no source language, and no file.
import { type ChartSeries, CrossdeckError, LIMITS } from '@crossdeck/ir'
import { CHART_COLOURS, isRound } from '@crossdeck/ir/internal'
import { defined } from '../drafts/fields.js'
import { type Column, columnsOf } from './columns.js'
import { namesIn } from './names.js'
import type { ChartCell, ChartData, ChartRequest } from './request.js'
import { amountsOf, seriesOf } from './series.js'

/** What each column is used for. */
interface Picked {
  labels?: Column
  x?: Column
  values: Column[]
  lines: Column[]
}

const holdsNumbers = (column: Column): boolean =>
  2 * amountsOf(column).length >= column.cells.filter(({ text }) => text).length
const holdsOnlyText = (column: Column): boolean =>
  column.cells.some(({ text }) => text) && amountsOf(column).length === 0

/** The labels are in the first column. A scatter chart has numbers there, or else in the next. */
function pickX(columns: Column[], asked: Column | undefined, wanted: Column[], { kind }: ChartRequest) {
  const [first, second] = columns.length > 1 ? columns.filter((column) => !wanted.includes(column)) : []
  if (kind !== 'scatter') return { labels: asked ?? first }
  const labels = first && first !== asked && !holdsNumbers(first) ? first : undefined
  return { labels, x: asked ?? (labels ? second : first) }
}

function pick(columns: Column[], request: ChartRequest): Picked {
  const names = columns.map(({ name }) => name)
  const askedWith = (attribute: 'x' | 'y' | 'line') =>
    namesIn(attribute, names, request).flatMap((name) => columns[names.indexOf(name)] ?? [])
  const [wanted, lines] = [askedWith('y'), askedWith('line')]
  const axis: Pick<Picked, 'labels' | 'x'> = pickX(columns, askedWith('x')[0], wanted, request)
  const isOnAxis = (column: Column) => column === axis.labels || column === axis.x
  if (wanted.length > 0) return { ...axis, values: [...new Set([...wanted, ...lines])], lines }

  const others = columns.filter((column) => !isOnAxis(column))
  const values = others.filter((column) => !holdsOnlyText(column))
  for (const { name, cells } of others.filter(holdsOnlyText)) {
    const { text, position } = cells.find((cell) => cell.text) ?? {}
    const message = `the column "${name}" has no numbers, but text such as "${text}", and is left out`
    request.warn('doubtful-chart', `${message}; pick the columns with x= and y=`, position)
  }
  return { ...axis, values, lines }
}

/** A pie has one series, of which no slice is below zero. */
function asSlices(series: ChartSeries[], [column]: Column[], request: ChartRequest): ChartSeries[] {
  const [first, second] = series
  if (!first) return []
  const advice = first.values.length === 1 ? 'if they are its slices, write series=rows' : 'pick one with y='
  if (second)
    request.warn('doubtful-chart', `a ${request.kind} shows only the first of these ${series.length} series; ${advice}`)
  const values = first.values.map((value, index) => {
    if ((value ?? 0) >= 0) return value
    const { text, position } = column?.cells[index] ?? {}
    request.warn(
      'doubtful-chart',
      `a ${request.kind} has no slice for "${text}", which is below zero; use bars`,
      position,
    )
    return null
  })
  return [{ ...first, values }]
}

function withLines(series: ChartSeries[], { values, lines }: Picked, request: ChartRequest): ChartSeries[] {
  const marked = series.map((each, index) =>
    lines.includes(values[index] as Column) ? { ...each, isLine: true } : each,
  )
  if (marked.some(({ isLine }) => !isLine)) return marked
  request.warn('ignored', 'line= leaves no bars to draw over, and is ignored; for lines alone, make the kind "line"')
  return series
}

function warnOfMixedSeries(series: ChartSeries[], { kind, warn }: ChartRequest): void {
  const units = [...new Set(series.flatMap(({ unit, isLine }) => (isLine ? [] : (unit ?? []))))]
  const advice = kind === 'bar' ? 'pick some with y=, or give one an axis of its own with line=' : 'pick some with y='
  if (units.length > 1)
    warn('doubtful-chart', `series in ${units.join(' and in ')} share one axis, which shows no unit; ${advice}`)
  if (series.length > CHART_COLOURS)
    warn(
      'doubtful-chart',
      `${series.length} series share ${CHART_COLOURS} colours; pick some with y=, or turn them with series=rows`,
    )
}

/** Gives nothing, and says why, if there is no number to draw. All rows must have as many cells. */
export function readChartData(rows: readonly (readonly ChartCell[])[], request: ChartRequest): ChartData | undefined {
  const picked = pick(columnsOf(rows, request), request)
  const count = picked.values[0]?.cells.length ?? 0
  if (count * picked.values.length > LIMITS.chartPoints) {
    const message = `a chart has more than ${LIMITS.chartPoints} points; sum them up first, or pick columns with y=`
    throw new CrossdeckError('limit-exceeded', message, { position: request.position })
  }

  const all = [...picked.values, ...(picked.x ? [picked.x] : [])].flatMap(amountsOf)
  const read = picked.values.map((column) => seriesOf(column, all, request))
  const x = picked.x && seriesOf(picked.x, all, request)
  const series = isRound(request) ? asSlices(read, picked.values, request) : read
  const hasNumbers = ({ values }: ChartSeries) => values.some((value) => (isRound(request) ? value : value !== null))
  if (!series.some(hasNumbers) || (request.kind === 'scatter' && !(x && hasNumbers(x)))) {
    const numbers = isRound(request) ? 'numbers above zero' : 'numbers'
    const wanted =
      request.kind === 'scatter' ? 'two columns of numbers' : `labels in the first column and ${numbers} beside them`
    return void request.warn(
      'doubtful-chart',
      `this chart has no numbers to draw; it needs a row of names, and then ${wanted}`,
    )
  }
  const drawn = withLines(series, picked, request)
  warnOfMixedSeries(drawn, request)

  const labels =
    picked.labels?.cells.map(({ text }) => text.replace(/\s+/g, ' ')) ??
    Array.from({ length: count }, (_, index) => (x ? '' : String(index + 1)))
  const [highlight] = namesIn('highlight', [...drawn.map(({ name }) => name ?? ''), ...labels], request)
  return defined({ labelsName: picked.labels?.name || undefined, labels, series: drawn, x, highlight })
}
