// The smallest workbook that Excel opens without a question.
import { Package, RELATIONSHIPS, type Xml, x } from '@crossdeck/office/internal'
import { literal } from './markup.js'

/** A string is always text, whatever it starts with. `null` is no cell. */
export type Cell = string | number | null | { formula: string; value: number | null }

export interface Column {
  name: string | undefined
  cells: readonly Cell[]
  /** Of its numbers. */
  format?: string
}

export interface Sheet {
  name: string
  columns: Column[]
}

const typeOf = (kind: string) => `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}`
export const WORKBOOK_TYPE = typeOf('sheet')
const ROOT = { xmlns: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main' }
/** Excel's own formats. Those of a workbook are numbered from `firstOwn`. */
const FORMATS = { general: 0, text: 49, firstOwn: 164 }
const STYLES = { general: 0, text: 1, firstOwn: 2 }
const LONGEST_TEXT = 32_767
/** In letters. */
const WIDTHS = { least: 16, most: 40 }

/** A, B, … Z, AA, for columns that are counted from 0. */
export const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

function cellXml(cell: Cell | undefined, r: string, s: number): Xml | undefined {
  if (cell === null || cell === undefined || cell === '') return undefined
  if (typeof cell === 'number') return x('c', { r, s }, x('v', {}, String(cell)))
  if (typeof cell === 'object') {
    const { formula, value } = cell
    return x(
      'c',
      { r, s, t: value === null ? 'e' : undefined },
      x('f', {}, formula),
      x('v', {}, String(value ?? '#N/A')),
    )
  }
  const text = x(
    't',
    { 'xml:space': /^\s|\s$|\n/.test(cell) ? 'preserve' : undefined },
    literal(cell.slice(0, LONGEST_TEXT)),
  )
  return x('c', { r, s: STYLES.text, t: 'inlineStr' }, x('is', {}, text))
}

function sheetXml({ columns }: Sheet, formats: string[]): Xml {
  const styleOf = ({ format }: Column) => (format ? STYLES.firstOwn + formats.indexOf(format) : STYLES.general)
  // The column's style is that of a gap which someone fills.
  const widths = columns.map((column, index) => {
    const lengths = [column.name, ...column.cells].map((cell) => (typeof cell === 'string' ? cell.length + 2 : 0))
    const width = Math.min(Math.max(WIDTHS.least, ...lengths), WIDTHS.most)
    return x('col', { min: index + 1, max: index + 1, width, style: styleOf(column), customWidth: true })
  })
  const rows = Array.from({ length: Math.max(...columns.map(({ cells }) => cells.length)) + 1 }, (_, row) =>
    x(
      'row',
      { r: row + 1 },
      columns.map((column, index) =>
        cellXml(row === 0 ? column.name : column.cells[row - 1], `${lettersOf(index)}${row + 1}`, styleOf(column)),
      ),
    ),
  )
  return x('worksheet', ROOT, x('cols', {}, widths), x('sheetData', {}, rows))
}

function stylesXml(formats: string[]): Xml {
  const counted = (name: string, ...list: Xml[]) => list.length > 0 && x(name, { count: list.length }, list)
  const plain = { fontId: 0, fillId: 0, borderId: 0 }
  const own = formats.map((formatCode, index) => ({ numFmtId: FORMATS.firstOwn + index, formatCode }))
  const ids = [FORMATS.general, FORMATS.text, ...own.map(({ numFmtId }) => numFmtId)]
  return x(
    'styleSheet',
    ROOT,
    counted('numFmts', ...own.map((format) => x('numFmt', format))),
    counted('fonts', x('font', {}, x('sz', { val: 11 }), x('name', { val: 'Calibri' }))),
    // Excel takes the first two for these, whatever they say.
    counted('fills', ...['none', 'gray125'].map((patternType) => x('fill', {}, x('patternFill', { patternType })))),
    counted(
      'borders',
      x(
        'border',
        {},
        ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) => x(side)),
      ),
    ),
    counted('cellStyleXfs', x('xf', { numFmtId: FORMATS.general, ...plain })),
    counted('cellXfs', ...ids.map((numFmtId) => x('xf', { numFmtId, ...plain, xfId: 0, applyNumberFormat: true }))),
    counted('cellStyles', x('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })),
  )
}

export function workbookOf(sheets: Sheet[]): Uint8Array {
  const parts = new Package()
  const main = 'xl/workbook.xml'
  const add = (from: string, kind: string, path: string, type: string, content: Xml) => {
    parts.put(path, `${typeOf(type)}+xml`, content)
    return parts.relate(from, kind, path)
  }
  const formats = [...new Set(sheets.flatMap(({ columns }) => columns.flatMap(({ format }) => format ?? [])))]
  const list = sheets.map((sheet, index) => {
    const id = add(main, 'worksheet', `xl/worksheets/sheet${index + 1}.xml`, 'worksheet', sheetXml(sheet, formats))
    return x('sheet', { name: sheet.name, sheetId: index + 1, 'r:id': id })
  })
  add(main, 'styles', 'xl/styles.xml', 'styles', stylesXml(formats))
  const views = x('bookViews', {}, x('workbookView'))
  add(
    '',
    'officeDocument',
    main,
    'sheet.main',
    x('workbook', { ...ROOT, 'xmlns:r': RELATIONSHIPS }, views, x('sheets', {}, list)),
  )
  return parts.write()
}
