// A chart names the cells that it shows, and repeats their values, so that it is drawn without its workbook.
import { type Xml, x } from '@crossdeck/office/internal'
import { literal, settings } from './markup.js'
import { type Cell, type Column, lettersOf, type Sheet } from './workbook.js'

/** The cached values of some cells. A gap has none. */
export function pointsXml(cells: readonly Cell[]): Xml[] {
  const points = cells.flatMap((cell, idx) => {
    const value = typeof cell === 'object' && cell ? cell.value : cell
    return value === null ? [] : x('c:pt', { idx }, x('c:v', {}, literal(String(value))))
  })
  return [...settings({ ptCount: cells.length }), ...points]
}

/** Rows are counted from 1, as Excel does. */
export const addressOf = (sheet: Sheet, column: Column, row: number): string =>
  `$${lettersOf(sheet.columns.indexOf(column))}$${row}`

export const cellsOf = (sheet: Sheet, column: Column): string =>
  `${sheet.name}!${addressOf(sheet, column, 2)}:${addressOf(sheet, column, column.cells.length + 1)}`

const strings = (range: string, cells: readonly Cell[]) =>
  x('c:strRef', {}, x('c:f', {}, range), x('c:strCache', {}, pointsXml(cells)))

export const nameXml = (sheet: Sheet, column: Column): Xml | undefined =>
  column.name ? x('c:tx', {}, strings(`${sheet.name}!${addressOf(sheet, column, 1)}`, [column.name])) : undefined

export const labelsXml = (sheet: Sheet, column: Column): Xml =>
  x('c:cat', {}, strings(cellsOf(sheet, column), column.cells))

export function numbersXml(name: string, sheet: Sheet, column: Column): Xml {
  const cache = x('c:numCache', {}, x('c:formatCode', {}, column.format ?? 'General'), pointsXml(column.cells))
  return x(name, {}, x('c:numRef', {}, x('c:f', {}, cellsOf(sheet, column)), cache))
}
