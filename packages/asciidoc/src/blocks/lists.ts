import type { AbstractBlock, ListItem as ItemNode } from '@asciidoctor/core'
import type { DescriptionItem, List, ListItem, Term } from '@crossdeck/ir'
import type { Draft, DraftInline } from '@crossdeck/passes/internal'
import { defined, stepOfPart } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import { readCols } from '../grid-columns.js'
import { parseInlines } from '../inline/parse.js'
import { readLabels } from '../labels.js'
import type { State } from '../state.js'
import { theoremKindOf } from '../theorems/find.js'
import { entriesOf } from '../unpublished/lists.js'
import { type Common, type LowerBlock, lowerBlocks } from './blocks.js'

const KINDS: Record<string, List['kind']> = { ulist: 'unordered', olist: 'ordered', colist: 'callout' }

async function textOf(item: ItemNode, state: State): Promise<DraftInline[]> {
  await item.precomputeText()
  return parseInlines(item.text, state)
}

async function lowerItem(item: ItemNode, state: State) {
  const position = state.enter(item)
  const inlines = await textOf(item, state)
  return { ...readLabels(item, state), position, inlines, blocks: await lowerBlocks(item.blocks, state) }
}

/** A step on a list is one for each item. But `fragment` is reveal.js's own class, which makes the whole list one. */
function stepsOf(node: AbstractBlock, { step, ...common }: Common) {
  const isWhole = node.hasRole('fragment') && !node.hasOption('step') && !node.hasRole('step')
  return isWhole ? { common: { ...common, step } } : { common, step }
}

export const lowerList: LowerBlock = async (node, labels, state) => {
  const { step, common } = stepsOf(node, labels)
  const items: Draft<ListItem>[] = []
  for (const item of node.blocks as ItemNode[]) {
    const checked = item.hasAttribute('checkbox') ? item.hasAttribute('checked') : undefined
    items.push(
      defined({ type: 'listItem', step: stepOfPart(step, items.length), checked, ...(await lowerItem(item, state)) }),
    )
  }
  const start = Number(attribute(node, 'start'))
  return {
    type: 'list',
    ...common,
    kind: KINDS[node.context] ?? 'unordered',
    marker:
      node.context === 'colist' || theoremKindOf(node.style)
        ? undefined
        : node.style?.match(/^(?!incremental$)[\w-]+$/)?.[0],
    start: node.context === 'olist' && Number.isSafeInteger(start) ? start : undefined,
    cols: readCols(attribute(node, 'cols'), common, state),
    items,
  }
}

export const lowerDescriptionList: LowerBlock = async (node, labels, state) => {
  const { step, common } = stepsOf(node, labels)
  const items: Draft<DescriptionItem>[] = []
  for (const [termNodes, description] of entriesOf(node)) {
    const terms: Draft<Term>[] = []
    for (const term of termNodes) {
      state.enter(term)
      terms.push({ type: 'term', inlines: await textOf(term, state) })
    }
    const content = description ? await lowerItem(description, state) : { inlines: [], blocks: [] }
    items.push(defined({ type: 'descriptionItem', step: stepOfPart(step, items.length), terms, ...content }))
  }
  const termWidth = Number.parseFloat(attribute(node, 'labelwidth') ?? '')
  return {
    type: 'descriptionList',
    ...common,
    kind: node.style === 'horizontal' || node.style === 'qanda' ? node.style : 'stacked',
    termWidth: termWidth > 0 && termWidth <= 100 ? termWidth : undefined,
    cols: readCols(attribute(node, 'cols'), common, state),
    items,
  }
}
