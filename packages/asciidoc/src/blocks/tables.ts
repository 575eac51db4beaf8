import type { AbstractNode } from '@asciidoctor/core'
import type { Span, Table, TableCell, TableRow } from '@crossdeck/ir'
import type { Draft, DraftBlock, DraftInline } from '@crossdeck/passes/internal'
import { defined, stepOfPart } from '@crossdeck/passes/internal'
import { attribute, choice } from '../attributes.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import type { State } from '../state.js'
import { backgroundOf, type CellNode, shareLogger, type TableNode } from '../unpublished/tables.js'
import { BLOCK_ATTRIBUTES } from '../vocabulary/blocks.js'
import { type LowerBlock, lowerBlocks } from './blocks.js'
import { warnOfDroppedLines, warnOfUnknownColour } from './cell-attributes.js'

const CELL_FORMATS: Record<string, Span['format']> = { strong: 'strong', emphasis: 'emphasis', monospaced: 'code' }

export const lowerTable: LowerBlock = async (node, { step, ...common }, state) => {
  const table = node as TableNode
  const look = readLook(table, state)
  const byRow = table.hasOption('step-rows')
  let stepped = 0
  const colours = new Set<string>()
  const lowerRows = async (section: keyof TableNode['rows']) => {
    const rows: Draft<TableRow>[] = []
    for (const row of table.rows[section]) {
      const cells: Draft<TableCell>[] = []
      for (const cell of row) cells.push(await lowerCell(cell, section === 'head', colours, state))
      const rowStep = byRow && section !== 'head' ? stepOfPart(step, stepped++) : undefined
      rows.push(defined({ type: 'tableRow', step: rowStep, cells }))
    }
    return rows
  }
  return {
    type: 'table',
    ...common,
    step: byRow ? undefined : step,
    ...look,
    head: await lowerRows('head'),
    body: await lowerRows('body'),
    foot: await lowerRows('foot'),
  }
}

function readLook(table: TableNode, state: State): Pick<Table, 'columns' | 'width' | 'frame' | 'grid' | 'stripes'> {
  const setting = (name: string) => attribute(table, name) ?? attribute(table.document, `table-${name}`)
  const widthOf = (column: AbstractNode) => {
    const width = Number(attribute(column, 'colpcwidth'))
    return table.hasOption('autowidth') || column.hasOption('autowidth') || !(width >= 0) ? {} : { width }
  }
  return {
    columns: table.columns.map(widthOf),
    width: table.hasAttribute('width') ? `${attribute(table, 'tablepcwidth')}%` : undefined,
    frame: choice('frame', setting('frame')?.replace('topbot', 'ends'), BLOCK_ATTRIBUTES.frame.values, state),
    grid: choice('grid', setting('grid'), BLOCK_ATTRIBUTES.grid.values, state),
    stripes: choice('stripes', setting('stripes'), BLOCK_ATTRIBUTES.stripes.values, state),
  }
}

/** `colours` has those of the table's earlier cells. */
async function lowerCell(
  cell: CellNode,
  inHead: boolean,
  colours: Set<string>,
  state: State,
): Promise<Draft<TableCell>> {
  const position = state.enter(cell)
  shareLogger(cell)
  await cell.precomputeText()
  const blocks = cell.innerDocument
    ? await lowerBlocks(cell.innerDocument.blocks, state)
    : lowerText(cell, inHead, state)
  warnOfDroppedLines(cell, blocks, position, state)
  const background = plainOf(backgroundOf(cell) ?? '')
  if (background && !colours.has(background)) warnOfUnknownColour(background, position, state)
  colours.add(background)
  const span = (count: number | null) => (count && count > 1 ? count : undefined)
  return defined({
    type: 'tableCell',
    header: inHead || cell.style === 'header' || undefined,
    columnSpan: span(cell.colspan),
    rowSpan: span(cell.rowspan),
    align: (['center', 'right'] as const).find((name) => name === attribute(cell, 'halign')),
    verticalAlign: (['middle', 'bottom'] as const).find((name) => name === attribute(cell, 'valign')),
    backgroundColor: background || undefined,
    blocks,
  })
}

function lowerText(cell: CellNode, inHead: boolean, state: State): DraftBlock[] {
  if (cell.style === 'literal') return [{ type: 'code', kind: 'literal', inlines: parseInlines(cell.text, state) }]
  const format = inHead ? undefined : CELL_FORMATS[cell.style]
  const styled = (inlines: DraftInline[]): DraftInline[] => (format ? [{ type: 'span', format, inlines }] : inlines)
  const paragraphs = (cell.text ?? '').split(/\n{2,}/).filter((text) => text.trim())
  const { position } = state
  return paragraphs.map((text) => ({ type: 'paragraph', position, inlines: styled(parseInlines(text, state)) }))
}
