import type { ListItem as ItemNode } from '@asciidoctor/core'
import type { DescriptionItem, List, ListItem, Step } from '@crossdeck/ir'
import { attribute, defined } from '../attributes.js'
import { parseInlines } from '../inline/parse.js'
import { readLabels } from '../labels.js'
import type { State } from '../state.js'
import { type LowerBlock, lowerBlocks } from './blocks.js'

const KINDS: Record<string, List['kind']> = { ulist: 'unordered', olist: 'ordered', colist: 'callout' }
/** Small enough that the parts of `step=2` all come before `step=3`. */
const PART_OF_A_STEP = 2 ** -20

/** The step of the nth item or row, when the step was written on the list or table. */
export const stepOfPart = (step: Step | undefined, nth: number): Step | undefined =>
  step && { ...step, index: step.index + nth * PART_OF_A_STEP }

async function lowerItem(item: ItemNode, state: State) {
  const position = state.enter(item)
  const inlines = parseInlines(item.text, state)
  return { ...readLabels(item, state), position, inlines, blocks: await lowerBlocks(item.blocks, state) }
}

export const lowerList: LowerBlock = async (node, { step, ...common }, state) => {
  const items: ListItem[] = []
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
    marker: node.context === 'colist' ? undefined : node.style?.match(/^(?!incremental$)[\w-]+$/)?.[0],
    start: Number.isSafeInteger(start) ? start : undefined,
    items,
  }
}

export const lowerDescriptionList: LowerBlock = async (node, { step, ...common }, state) => {
  const items: DescriptionItem[] = []
  for (const [termNodes, description] of node.blocks as unknown as [ItemNode[], ItemNode | null][]) {
    const terms = termNodes.map((term) => {
      state.enter(term)
      return { type: 'term' as const, inlines: parseInlines(term.text, state) }
    })
    const content = description ? await lowerItem(description, state) : { inlines: [], blocks: [] }
    items.push(defined({ type: 'descriptionItem', step: stepOfPart(step, items.length), terms, ...content }))
  }
  const termWidth = Number.parseFloat(attribute(node, 'labelwidth') ?? '')
  return {
    type: 'descriptionList',
    ...common,
    kind: node.style === 'horizontal' || node.style === 'qanda' ? node.style : 'stacked',
    termWidth: termWidth > 0 && termWidth <= 100 ? termWidth : undefined,
    items,
  }
}
