// The cells of a chart: from a file, a block's lines or a table.
import type { AbstractBlock } from '@asciidoctor/core'
import { CrossdeckError, plainText, type Table } from '@crossdeck/ir'
import { positionIn } from '@crossdeck/ir/internal'
import {
  asLinkText,
  type ChartCell,
  type Draft,
  type DraftBlock,
  type DraftInline,
  readSpreadsheet,
  visit,
  withoutNotes,
} from '@crossdeck/passes/internal'
import { attribute, sourcePath } from '../attributes.js'
import type { State } from '../state.js'
import { textOf } from './foreign.js'

export interface Cells {
  /** All have as many cells. */
  rows: ChartCell[][]
  separator?: string
  /** What stood above the header. */
  title?: ChartCell
  /** What is shown if they make no chart. */
  asWritten: DraftBlock
}

const WORKBOOK = /\.(?:xls[xmb]?|ods|numbers)$/i
const ZIP_START = [0x50, 0x4b, 3]
/** Far more than the most points need, even among columns that are not drawn. */
const LARGEST_TEXT = 2_000_000

function refuseIfLarge(size: number, { position }: State): void {
  if (size <= LARGEST_TEXT) return
  const message = `a chart's data is larger than ${LARGEST_TEXT / 1e6} MB; sum it up first, and save only what is to be drawn`
  throw new CrossdeckError('limit-exceeded', message, { position })
}

/** Warns if it is not. */
function isReadable(target: string, state: State): boolean {
  const file = state.options.files.open(sourcePath(target, undefined, state))
  if (!('problem' in file)) refuseIfLarge(file.size, state)
  // A workbook that was only renamed is still a zip file.
  const isZip = !('problem' in file) && ZIP_START.every((byte, index) => file.bytes()[index] === byte)
  if (isZip || WORKBOOK.test(target))
    state.warn('doubtful-chart', `${target} is a workbook, which a chart cannot read; save its sheet as CSV`)
  else if ('problem' in file) state.warn(file.code, `this chart has no data: ${file.problem}`)
  else return true
  return false
}

/** Those of a file or block. If it cannot be read, a warning says why. */
export async function cellsOfText(node: AbstractBlock, state: State): Promise<Cells | undefined> {
  const target = attribute(node, 'source-file')
  if (target !== undefined && !isReadable(target, state)) return undefined
  const { text, origins } = (await textOf(node, state)) ?? {}
  if (text === undefined) return undefined
  refuseIfLarge(text.length, state)

  const separator = attribute(node, 'separator')?.replace(/^\\t$/, '\t') || undefined
  const sheet = await readSpreadsheet(text, { separator, usualSeparator: /\.tsv$/i.test(target ?? '') ? '\t' : ',' })
  const positionOf = (line: number) => positionIn(origins, line) ?? state.position
  for (const { kind, message, line } of sheet.problems) {
    const advice = kind === 'separator' ? '; give the chart the right one, as in separator=;' : ''
    state.warn('doubtful-chart', message + advice, positionOf(line))
  }
  // Cells beyond the first row's have had their message, and are no series.
  const width = sheet.written.find(({ line }) => line === sheet.rows[0]?.line)?.cells.length
  return {
    rows: sheet.rows.map(({ cells, line }) =>
      cells.slice(0, width).map((cell) => ({ text: cell, position: positionOf(line) })),
    ),
    separator: sheet.separator,
    title: sheet.title && { text: sheet.title.text, position: positionOf(sheet.title.line) },
    asWritten: { type: 'code', kind: 'literal', inlines: [{ type: 'text', value: text.trimEnd() || (target ?? '') }] },
  }
}

const ONLY_TEXT = "a chart takes only the plain text of a table's cells, so something in this one is left out"

/** Notes stay out of it. So does whatever is more than a line of text, which gets a warning. */
function textOfCell(blocks: DraftBlock[], state: State): ChartCell {
  const position = blocks.find((block) => block.position)?.position ?? state.position
  const isPlain = (block: DraftBlock) => block.type === 'paragraph' && !block.roles && !block.data
  const written: DraftInline[][] = blocks.map((block) => (isPlain(block) && 'inlines' in block ? block.inlines : []))
  let isWhole = blocks.every(isPlain)
  const shown = written.map((inlines) => withoutNotes(inlines))
  visit(written.flat(), ({ type }) => {
    isWhole &&= !/^(?:pendingFootnote|citation|rawInline|icon)$/.test(type)
  })
  const words = (lines: DraftInline[][]) =>
    lines
      .map((inlines) => plainText(asLinkText(inlines)))
      .join(' ')
      .trim()
  if (!isWhole || words(shown) !== words(written)) state.warn('doubtful-chart', ONLY_TEXT, position)
  return { text: words(shown), position }
}

export function cellsOfTable(table: Draft<Table>, state: State): Cells {
  if (table.foot.length > 0)
    state.warn('doubtful-chart', "a table's foot is left out of its chart; take it out, or drop %footer")
  const written = [...table.head, ...table.body]
  if (written.some(({ cells }) => cells.some(({ columnSpan, rowSpan }) => columnSpan ?? rowSpan))) {
    state.warn('doubtful-chart', 'a chart cannot be made of cells that span several rows or columns')
    return { rows: [], asWritten: table }
  }
  const rows = written.map(({ cells }) => cells.map(({ blocks }) => textOfCell(blocks, state)))
  return { rows: rows.filter((cells) => cells.some(({ text }) => text)), asWritten: table }
}
