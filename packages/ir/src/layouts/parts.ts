// What a grid makes of each item or block.
import { labelOf, textOfLabel } from '../list-labels.js'
import { plainText } from '../queries.js'
import type { Block, Container, DescriptionItem, DescriptionList, List, ListItem } from '../schema/block.js'
import type { Inline } from '../schema/inline.js'
import type { Slide } from '../schema/slide.js'
import type { GridLayout } from './definition.js'

/** What is in one box of a grid. */
export interface Part {
  /** The item or blocks that it is made of. The part comes with the step of the first. */
  nodes: [ListItem] | [DescriptionItem] | [Block, ...Block[]]
  /** An item's number. */
  label?: string
  /** Its lines. */
  heading: Inline[][]
  body: Block[]
}

export type GridHolder = Slide | Container | List | DescriptionList

/** Each block is a part, but one that starts with a heading goes on until the next. */
export function groupsOf<Each extends { type: string }>(blocks: readonly Each[]): [Each, ...Each[]][] {
  const groups: [Each, ...Each[]][] = []
  for (const block of blocks) {
    const last = groups.at(-1)
    if (block.type !== 'heading' && last?.[0].type === 'heading') last.push(block)
    else groups.push([block])
  }
  return groups
}

const asBlocks = (inlines: Inline[]): Block[] => (inlines.length > 0 ? [{ type: 'paragraph', inlines }] : [])

/** In letters. A longer text is a sentence. */
const LONGEST_NAME = 28
const AFTER_LEAD = /^\s*[:\u2013\u2014-]\s+|^\s+|^\uff1a/

/** As in `* *2024*: Founded`, where the bold words stand for a term. */
function withBoldLead(item: ListItem): ListItem | undefined {
  const [lead, next, ...others] = item.inlines
  if (lead?.type !== 'span' || lead.format !== 'strong') return undefined
  const isApart = next?.type === 'text' ? AFTER_LEAD.test(next.value) : !next || next.type === 'lineBreak'
  if (!isApart) return undefined
  const rest = next?.type === 'text' ? [{ ...next, value: next.value.replace(AFTER_LEAD, '') }, ...others] : others
  return { ...item, inlines: [{ ...lead, format: undefined }], blocks: [...asBlocks(rest), ...item.blocks] }
}

/** An item's own text heads the blocks that are attached to it. In a figure, all items are headed alike. */
function partsOfList(list: List, { figure }: GridLayout): Part[] {
  const led = figure ? list.items.flatMap((item) => withBoldLead(item) ?? []) : []
  const items = led.length === list.items.length ? led : list.items
  const isName = ({ inlines, blocks }: ListItem) => blocks.length > 0 || plainText(inlines).length <= LONGEST_NAME
  const areAllHeaded = items === led || (figure?.headings === 'names' && items.every(isName))
  return items.map((item, index) => {
    const label = labelOf(list, index)
    const sign = textOfLabel(label)
    const isCheck = label?.kind === 'check'
    const text: Inline[] = isCheck ? [{ type: 'text', value: `${sign} ` }, ...item.inlines] : item.inlines
    const isHeaded = areAllHeaded || item.blocks.length > 0
    const content = isHeaded ? { heading: [text], body: item.blocks } : { heading: [], body: asBlocks(text) }
    return { nodes: [item], label: isCheck ? undefined : sign, ...content }
  })
}

const partOfEntry = (item: DescriptionItem): Part => ({
  nodes: [item],
  heading: item.terms.map(({ inlines }) => inlines),
  body: [...asBlocks(item.inlines), ...item.blocks],
})

const KEEP_TITLES: Block['type'][] = ['image', 'diagram', 'chart', 'admonition']

/** A heading or a block's title heads the part, and a sidebar or example gives up its box. */
function partOfBlocks(nodes: [Block, ...Block[]]): Part {
  const [first, ...others] = nodes
  if (first.type === 'heading') return { nodes, heading: [first.inlines], body: others }
  const bare = { ...first, step: undefined }
  // A proof has no box to give up, and keeps its sign.
  if (first.type === 'container' && first.theorem?.kind === 'proof') return { nodes, heading: [], body: [bare] }
  if (!first.title || KEEP_TITLES.includes(first.type)) return { nodes, heading: [], body: [unboxed(bare)] }
  const caption: Inline[] = first.caption ? [{ type: 'text', value: first.caption }] : []
  return { nodes, heading: [[...caption, ...first.title]], body: [unboxed({ ...bare, title: undefined })] }
}

const unboxed = (block: Block): Block =>
  block.type === 'container' ? { ...block, kind: 'open', theorem: undefined } : block

export function partsOf(node: GridHolder, layout: GridLayout): Part[] {
  if (node.type === 'list') return partsOfList(node, layout)
  return node.type === 'descriptionList' ? node.items.map(partOfEntry) : groupsOf(node.blocks).map(partOfBlocks)
}
