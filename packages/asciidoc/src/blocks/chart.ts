import type { AbstractBlock } from '@asciidoctor/core'
import type { Table } from '@crossdeck/ir'
import { isRound } from '@crossdeck/ir/internal'
import {
  type Draft,
  type DraftInline,
  defined,
  readChartData,
  stepOfPart,
  unlessEmpty,
} from '@crossdeck/passes/internal'
import { attribute, choice } from '../attributes.js'
import type { State } from '../state.js'
import { BLOCK_ATTRIBUTES } from '../vocabulary/blocks.js'
import type { Common, LowerBlock } from './blocks.js'
import { type Cells, cellsOfTable, cellsOfText } from './chart-cells.js'
import { readChartWords } from './chart-words.js'
import { lowerTable } from './tables.js'

async function cellsOf(node: AbstractBlock, common: Common, state: State): Promise<Cells | undefined> {
  if (node.context !== 'table') return cellsOfText(node, state)
  const table = (await lowerTable(node, common, state)) as Draft<Table>
  state.position = common.position
  return cellsOfTable(table, state)
}

/** As with a table, what a spreadsheet has above its header is the title. */
function titleOf({ title }: Cells, common: Common, state: State): DraftInline[] | undefined {
  if (title && common.title)
    state.warn(
      'doubtful-chart',
      `"${title.text}" stands above the header and is left out, as the chart has a title`,
      title.position,
    )
  return common.title ?? (title && [{ type: 'text', value: title.text }])
}

export const lowerChart: LowerBlock = async (node, common, state) => {
  const { options, line, ...look } = readChartWords(node, state)
  const cells = await cellsOf(node, common, state)
  if (!cells)
    return { type: 'paragraph', ...common, inlines: [{ type: 'text', value: attribute(node, 'source-file') ?? '' }] }
  const given = (name: string) => attribute(node, name) || undefined
  const data = await readChartData(cells.rows, {
    kind: look.kind,
    series: choice('series', given('series'), BLOCK_ATTRIBUTES.series.values, state),
    x: given('x'),
    y: given('y'),
    line,
    highlight: given('highlight'),
    decimal: choice('decimal', given('decimal'), BLOCK_ATTRIBUTES.decimal.values, state),
    language: attribute(node.document, 'lang'),
    separator: cells.separator,
    position: common.position,
    warn: (code, message, position) => state.warn(code, message, position),
  })
  if (!data) return { ...cells.asWritten, ...common }

  const step = common.step ?? (options.has('step') ? {} : undefined)
  return {
    type: 'chart',
    ...common,
    ...look,
    ...data,
    step,
    options: unlessEmpty(common.options?.filter((option) => !options.has(option)) ?? []),
    title: titleOf(cells, common, state),
    alt: given('alt'),
    ...(!isRound(look) && { xTitle: given('axis-x-label'), yTitle: given('axis-y-label') }),
    isHorizontal: options.has('horizontal') || undefined,
    isStacked: options.has('stacked') || undefined,
    showsValues: options.has('values') || undefined,
    pendingParts: options.has('step-series') ? stepOfPart(defined({ order: step?.order }), 1) : undefined,
  }
}
