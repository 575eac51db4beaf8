// The cells of a table in CSV or TSV. A file is read as a spreadsheet saved it, and typed lines as AsciiDoc has it.
import { CrossdeckError, LIMITS, type Position } from '@crossdeck/ir'
import { readSpreadsheet, type Spreadsheet } from '@crossdeck/passes/internal'
import type { State } from '../state.js'
import type { CsvContent, CsvTable } from '../unpublished/csv-tables.js'
import { type CsvPart, csvPartsOf } from './csv-lines.js'

type Rows = Spreadsheet['rows']

export async function readCsvTable(table: CsvTable, state: State): Promise<CsvContent> {
  const parts = csvPartsOf(table, state)
  const rows: CsvContent['rows'] = []
  for (const part of parts) {
    const expected = table.columns ?? rows[0]?.cells.length
    for (const row of await rowsOf(part, expected, table, state)) rows.push(row)
  }
  if (rows.length === 0)
    state.warn(
      'doubtful-table',
      'this table has no rows; is its file empty?',
      state.trail.locate({ ...table.cursor, lineno: (table.cursor.lineno ?? 0) - 1 }),
    )
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), table.columns ?? 0)
  const lines = parts.flatMap((part) => part.lines)
  const first = lines.findIndex(({ number }) => number === rows[0]?.line)
  const isOneLine = !rows[0]?.cells.some((cell) => cell.includes('\n'))
  return {
    rows: rows.map(({ cells, line }) => ({ cells: Array.from({ length: width }, (_, at) => cells[at] ?? ''), line })),
    setsHeaderOff: first >= 0 && isOneLine && lines[first + 1]?.text === '',
  }
}

async function rowsOf(part: CsvPart, expected: number | undefined, table: CsvTable, state: State): Promise<Rows> {
  const { attributes } = table
  const usualSeparator = attributes.format === 'tsv' ? '\t' : ','
  // One typed line is too little to guess from.
  const fallback = !part.isIncluded && table.lines.length === 1 ? usualSeparator : undefined
  const separator = attributes.separator?.replace(/^\\t$/, '\t') || fallback
  const text = part.lines.map((line) => line.text).join('\n')
  const sheet = await readSpreadsheet(text, { separator, usualSeparator, columns: expected })

  const positionOf = (line: number): Position => part.lines[line - 1]?.position ?? state.position
  const warn = (message: string, line: number) => state.warn('doubtful-table', message, positionOf(line))
  const flowed = part.isIncluded ? sideBySide(sheet, table.columns) : asTyped(sheet, expected, table.columns)
  for (const { kind, message, line } of sheet.problems) {
    if (kind === 'separator') warn(`${message}; say which it is above the table, as in [separator=;]`, line)
    else if (kind === 'quote' || !flowed) warn(message, line)
  }

  const { title } = flowed ? { title: undefined } : sheet
  if (title && attributes.title)
    warn(
      `"${title.text}" stands above the header and is left out, as the table has a title; skip it with lines=`,
      title.line,
    )
  else if (title) attributes.title = title.text

  const rows = flowed ?? sheet.rows
  const [first] = rows
  if (first && first.cells.length > LIMITS.tableColumns) {
    const position = positionOf(first.line)
    throw new CrossdeckError('limit-exceeded', `a table has more than ${LIMITS.tableColumns} columns`, { position })
  }
  if (first && expected !== undefined && first.cells.length !== expected) {
    const other = table.columns ? 'cols= names' : 'the rows above have'
    warn(`these rows have ${first.cells.length} columns, and ${other} ${expected}; all cells are shown`, first.line)
  }
  return rows.map(({ cells, line }) => ({ cells, line: part.lines[line - 1]?.number ?? line }))
}

/** The cells, filled into rows of that width whatever lines they are on, if that leaves none over. */
function flow(rows: Rows, width: number): Rows | undefined {
  const flowed: Rows = []
  for (const { cells, line } of rows) {
    for (const cell of cells) {
      if ((flowed.at(-1)?.cells.length ?? width) === width) flowed.push({ cells: [], line })
      flowed.at(-1)?.cells.push(cell)
    }
  }
  return flowed.at(-1)?.cells.length === width ? flowed : undefined
}

/** In AsciiDoc a row may go on in the next line, and with `cols=` a line may hold several rows. */
function asTyped({ written }: Spreadsheet, expected: number | undefined, columns: number | undefined) {
  const width = expected ?? written[0]?.cells.length ?? 0
  return columns || written.every(({ cells }) => cells.length <= width) ? flow(written, width) : undefined
}

/** `cols=` can set the rows of a narrow file side by side. */
function sideBySide({ rows, title, problems }: Spreadsheet, columns: number | undefined) {
  const width = rows[0]?.cells.length ?? 0
  const isMeant = columns && columns > width && columns % width === 0 && !title && problems.length === 0
  return isMeant ? flow(rows, columns) : undefined
}
