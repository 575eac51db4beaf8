// Reads what spreadsheets save as CSV. It knows no source language, and no file.
import { filledCellsOf, type Row } from './rows.js'
import { guessSeparator } from './separator.js'
import { splitRows } from './split.js'
import { countTitleRows } from './title.js'

export interface SpreadsheetOptions {
  /** The author's. It wins over a `sep=` line and over any guess. */
  separator?: string
  /** What parts the cells unless the text shows otherwise. The default is a comma. */
  usualSeparator?: string
  /** How many columns the author expects. */
  columns?: number
}

export interface SpreadsheetProblem {
  /** The reader knows how its language names a separator, and can advise on that. */
  kind: 'separator' | 'quote' | 'width'
  line: number
  message: string
}

export interface Spreadsheet {
  /** The table. All rows have as many cells, and neither a row nor a column at its edge is empty. */
  rows: Row[]
  /** What stood above the header. */
  title?: { text: string; line: number }
  /** Every row as it was written, for a language in which a row may go on in the next line. */
  written: Row[]
  /** What parts the cells. */
  separator: string
  problems: SpreadsheetProblem[]
}

/** Excel's way to name the separator, in the first line. Saved again, that line is quoted or padded. */
const SEPARATOR_LINE = /^("?)sep=(.)\1[,;\t ]*$/i

export async function readSpreadsheet(source: string, options: SpreadsheetOptions = {}): Promise<Spreadsheet> {
  const parser = (await import('./papaparse.lazy.js')).default
  const lines = source.replace(/^\ufeff/, '').split(/\r\n?|\n/)
  const first = lines.findIndex((line) => line.trim())
  const declared = SEPARATOR_LINE.exec(lines[first] ?? '')?.[2]
  const text = (declared ? lines.with(first, '') : lines).join('\n')

  const named = options.separator ?? declared
  const { separator, doubt } = named
    ? { separator: named, doubt: undefined }
    : guessSeparator(text, options.usualSeparator ?? ',', options.columns, parser)
  const written = splitRows(text, separator, parser)
  const filled = withoutEmptyEdges(
    written.filter((row) => filledCellsOf(row).length > 0),
    options.columns,
  )
  const above = filled.slice(0, countTitleRows(filled))
  const rows = filled.slice(above.length)
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)

  const problems = [...strayQuotesIn(written), ...unevenRowsIn(rows, separator)]
  if (doubt) problems.unshift({ kind: 'separator', line: first + 1, message: doubt })
  return {
    rows: rows.map((row) => ({ ...row, cells: Array.from({ length: width }, (_, index) => row.cells[index] ?? '') })),
    ...(above[0] && { title: { text: above.map((row) => textOf(row, lines)).join(' – '), line: above[0].line } }),
    written,
    separator,
    problems,
  }
}

/** A separator in a title is no more than punctuation. */
function textOf(row: Row, lines: string[]): string {
  const cells = filledCellsOf(row)
  const line = lines[row.line - 1] ?? ''
  const isAsWritten = cells.length === row.cells.length && !line.includes('"')
  return (isAsWritten ? line : cells.join(' ')).trim().replace(/\s+/g, ' ')
}

/** A spreadsheet saves the empty columns beside its table too. They stay if the author has counted them. */
function withoutEmptyEdges(rows: Row[], columns: number | undefined): Row[] {
  if (rows.at(-1)?.cells.length === columns) return rows
  const end = rows.reduce((last, { cells }) => Math.max(last, cells.findLastIndex(Boolean) + 1), 0)
  const start = rows.reduce((first, { cells }) => Math.min(first, cells.findIndex(Boolean)), end)
  return rows.map((row) => ({ ...row, cells: row.cells.slice(start, end) }))
}

/** The first of some rows stands for them all. */
function problemWith(rows: Row[], kind: SpreadsheetProblem['kind'], say: (row: Row) => string): SpreadsheetProblem[] {
  const [first, ...others] = rows
  const more = others.length > 0 ? ` (and ${others.length} more like it)` : ''
  return first ? [{ kind, line: first.line, message: say(first) + more }] : []
}

const strayQuotesIn = (rows: Row[]): SpreadsheetProblem[] =>
  problemWith(
    rows.filter(({ hasStrayQuote }) => hasStrayQuote),
    'quote',
    () =>
      'a cell in this row starts with a quotation mark and does not end with one, so the marks are shown; put the whole cell in quotes, and double those inside it',
  )

function unevenRowsIn(rows: Row[], separator: string): SpreadsheetProblem[] {
  const width = rows[0]?.cells.length ?? 0
  const counts = ({ cells }: Row) =>
    `this row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, and the first row has ${width}`
  const whole = rows.filter(({ hasStrayQuote }) => !hasStrayQuote)
  const long = whole.filter(({ cells }) => cells.length > width)
  // Tabs at the end of a line are white space, which editors take away.
  const short = separator === '\t' ? [] : whole.filter(({ cells }) => cells.length < width)
  return [
    ...problemWith(long, 'width', (row) => `${counts(row)}; put quotes around a cell that holds the separator`),
    ...problemWith(short, 'width', (row) => `${counts(row)}; empty cells fill it up at the end`),
  ]
}
