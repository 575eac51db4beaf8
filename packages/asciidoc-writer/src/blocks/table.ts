import type { Table, TableCell, TableRow } from '@crossdeck/ir'
import { phrases } from '../inline/phrase.js'
import type { State } from '../state.js'
import { writeBlock, writeBlocks } from './blocks.js'
import { delimited, type Handler, linesAbove, noteCaption } from './common.js'
import { isPlainParagraph } from './containers.js'
import { asGrid } from './table-grid.js'

const ALIGNS = { left: '', center: '^', right: '>' }
const VERTICAL_ALIGNS = { top: '', middle: '.^', bottom: '.>' }

/** In one line, these get a warning, as the quotation marks of an older AsciiDoc. */
const OLD_QUOTES = /``.*''/

const alignmentOf = ({ align = 'left', verticalAlign = 'top' }: TableCell) =>
  ALIGNS[align] + VERTICAL_ALIGNS[verticalAlign]
const isText = ({ blocks }: TableCell) => blocks.every(isPlainParagraph)
const spans = ({ columnSpan = 1, rowSpan = 1 }: TableCell) => columnSpan > 1 || rowSpan > 1

export const table: Handler<Table> = (node, state, nesting) => {
  const { rows, width: count } = asGrid([...node.head, ...node.body, ...node.foot], node.columns.length)
  const [first] = rows
  if (!first) return []
  if (nesting.isInTable) throw new Error('a table within a table cannot be written as AsciiDoc')
  const step = rows.find((row) => row.step)?.step
  if (step && node.step)
    return writeBlock(
      { type: 'container', kind: 'open', step: node.step, blocks: [{ ...node, step: undefined }] },
      state,
      nesting,
    )
  noteCaption(node, 'table', state)

  // AsciiDoc has one row in a head, with only text in it.
  const hasHead = node.head.length > 0 && first.cells.every(isText)
  const aligns = alignmentsOf(rows, count)
  const [top = [], ...others] = rows.map((row, index) => rowOf(row, aligns, hasHead && index === 0, state))
  const isTopOneLine = top.length === 1
  const isHeadImplied = hasHead && isTopOneLine && others.length > 0
  const isSpaced = others.some((lines) => lines.length > 1)
  const body = others.flatMap((lines, index) => ((index === 0 ? isHeadImplied : isSpaced) ? ['', ...lines] : lines))

  const hasWidths = node.columns.some(({ width }) => width !== undefined)
  const above = linesAbove(node, state, {
    options: [
      hasHead && !isHeadImplied && 'header',
      !hasHead && top[1] === '' && 'noheader',
      node.foot.length > 0 && 'footer',
      !hasWidths && 'autowidth',
    ],
    ...(step && { step, stepAs: { option: 'step-rows' } }),
    named: {
      cols: colsOf(hasWidths ? sharesOf(node, count) : [], aligns, isTopOneLine),
      width: node.width,
      frame: node.frame,
      grid: node.grid,
      stripes: node.stripes,
    },
  })
  return [...above, ...delimited('|===', [...top, ...body])]
}

/** What all cells of each column share. With spans, Asciidoctor does not tell the columns apart. */
function alignmentsOf(rows: TableRow[], count: number): string[] {
  const hasSpans = rows.some(({ cells }) => cells.some(spans))
  return Array.from({ length: count }, (_, column) => {
    const [first = '', ...others] = new Set(rows.flatMap(({ cells }) => cells[column] ?? []).map(alignmentOf))
    return hasSpans || others.length > 0 ? '' : first
  })
}

/** The smallest whole numbers that give each column its width, to within a percent of the table. */
function sharesOf({ columns }: Table, count: number): string[] {
  const widths = Array.from({ length: count }, (_, column) => columns[column]?.width)
  if (widths.includes(undefined))
    return widths.map((width) => (width === undefined ? '~' : String(Math.round(width) || 1)))
  const sum = (numbers: (number | undefined)[]) => numbers.reduce<number>((total, each = 0) => total + each, 0) || 1
  const parts = widths.map((width = 0) => width / sum(widths))
  for (let whole = count; ; whole++) {
    const shares = parts.map((part) => Math.round(part * whole) || 1)
    const isClose = shares.every((share, column) => Math.abs(share / sum(shares) - (parts[column] ?? 0)) < 0.01)
    if (isClose || whole >= 100) return shares.every((share) => share === shares[0]) ? [] : shares.map(String)
  }
}

/** Without `cols`, the cells of the first line are counted. */
function colsOf(shares: string[], aligns: string[], isTopOneLine: boolean): string | number | undefined {
  if (shares.length > 0 || aligns.some(Boolean))
    return aligns.map((align, column) => align + (shares[column] ?? 1)).join(',')
  return isTopOneLine ? undefined : aligns.length
}

/** A row is one line, unless a cell needs more. Then each cell starts its own. */
function rowOf({ cells }: TableRow, aligns: string[], isHead: boolean, state: State): string[] {
  const written = cells.map((cell, column) => {
    const { columnSpan = 1, rowSpan = 1 } = cell
    const span = spans(cell) ? `${columnSpan > 1 ? columnSpan : ''}${rowSpan > 1 ? `.${rowSpan}` : ''}+` : ''
    const style = !isText(cell) ? 'a' : cell.header && !isHead ? 'h' : ''
    return `${span}${aligns[column] ? '' : alignmentOf(cell)}${style}|${contentOf(cell, state).replaceAll('|', '\\|')}`
  })
  const line = written.join(' ')
  return line.includes('\n') || OLD_QUOTES.test(line) ? written.join('\n').split('\n') : [line]
}

function contentOf(cell: TableCell, state: State): string {
  if (!isText(cell)) return `\n${writeBlocks(cell.blocks, state, { isInTable: true }).join('\n')}`
  const paragraphs = cell.blocks.filter(isPlainParagraph).map(({ inlines }) => inlines)
  return phrases(paragraphs, 'cell', state)
}
