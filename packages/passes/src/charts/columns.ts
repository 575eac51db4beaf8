// Which cells name the series, and which belong to each.
import { amountIn, isYear } from './amounts.js'
import type { ChartCell, ChartRequest } from './request.js'

export interface Column {
  /** It is empty where the cells have none. */
  name: string
  cells: ChartCell[]
}

type Rows = readonly (readonly ChartCell[])[]

/** A year is more often a label or a name than a value. */
const isValue = ({ text }: ChartCell) => amountIn(text) !== undefined && !isYear(text)
const isBare = (cell: ChartCell) => isValue(cell) && amountIn(cell.text)?.unit === undefined

const turned = (rows: Rows): ChartCell[][] => (rows[0] ?? []).map((_, at) => rows.flatMap((row) => row[at] ?? []))

const named = ([head, ...cells]: readonly ChartCell[]): Column => ({
  name: head?.text.replace(/\s+/g, ' ') ?? '',
  cells,
})
const unnamed = (cells: readonly ChartCell[]): Column => ({ name: '', cells: [...cells] })

/** As asciidoctor-chart has it: a row of labels, and then a row of bare numbers for each series. */
function isLabelsAboveRows([head = [], ...body]: Rows, { kind, series, x, y, line }: ChartRequest): boolean {
  if (kind === 'scatter' || [series, x, y, line].some(Boolean) || !head[0]?.text) return false
  return body.length > 0 && body.length < head.length && body.every(([first]) => first && isValue(first))
}

/** As in `Cod,60`. With more columns, numbers in the first row may well be names. */
const lacksNames = ([head = []]: Rows): boolean =>
  head.length <= 2 && head.slice(-1).every((cell) => (head.length === 1 ? isBare(cell) : isValue(cell)))

/** The columns of rows that all have as many cells. The first usually holds the labels. */
export function columnsOf(rows: Rows, request: ChartRequest): Column[] {
  if (isLabelsAboveRows(rows, request)) return rows.map(unnamed)
  const upright = request.series === 'rows' ? turned(rows) : rows
  const hasNames = Boolean(request.x ?? request.y) || !lacksNames(upright)
  const columns = turned(upright).map(hasNames ? named : unnamed)
  return columns.filter(({ name, cells }) => name || cells.some(({ text }) => text))
}
