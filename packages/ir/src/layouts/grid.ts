import { labelOf, textOfLabel } from '../list-labels.js'
import type { Block, Container, DescriptionItem, DescriptionList, List, ListItem } from '../schema/block.js'
import type { Deck } from '../schema/deck.js'
import type { Inline } from '../schema/inline.js'
import type { Slide } from '../schema/slide.js'
import type { GridLayout } from './definition.js'
import { GRID_LAYOUTS } from './index.js'
import { widthOf } from './width.js'

/** What is in one box of a grid. */
export interface Part {
  /** The item or blocks that it is made of, as they are written. The part comes with the step of the first. */
  nodes: [ListItem] | [DescriptionItem] | [Block, ...Block[]]
  /** An item's number. */
  label?: string
  /** Its lines. */
  heading: Inline[][]
  body: Block[]
}

/** A last row that is not full is centred. */
export interface Grid {
  layout: GridLayout
  parts: Part[]
  columns: number
}

export type GridHolder = Slide | Container | List | DescriptionList

/** The grid layout that one of these roles names. */
export const gridLayoutIn = ({ roles }: { roles?: readonly string[] }): GridLayout | undefined =>
  roles && GRID_LAYOUTS.find(({ role }) => roles.includes(role))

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

/** Around nothing but a list, the role is meant for that list. */
const holdsOneList = ({ blocks: [first, second] }: Slide | Container) =>
  !second && (first?.type === 'list' || first?.type === 'descriptionList')

function layoutAround(list: Block, outer: Slide | Container): GridLayout | undefined {
  if (outer.blocks[0] === list) return holdsOneList(outer) ? gridLayoutIn(outer) : undefined
  return outer.blocks.map((block) => block.type === 'container' && layoutAround(list, block)).find(Boolean) || undefined
}

function layoutOf(node: GridHolder, slide: Slide): GridLayout | undefined {
  if ('items' in node) return gridLayoutIn(node) ?? layoutAround(node, slide)
  return holdsOneList(node) ? undefined : gridLayoutIn(node)
}

const asBlocks = (inlines: Inline[]): Block[] => (inlines.length > 0 ? [{ type: 'paragraph', inlines }] : [])

/** An item's own text heads the blocks that are attached to it. */
function partOfItem(item: ListItem, list: List, index: number): Part {
  const label = labelOf(list, index)
  const sign = textOfLabel(label)
  const isCheck = label?.kind === 'check'
  const text: Inline[] = isCheck ? [{ type: 'text', value: `${sign} ` }, ...item.inlines] : item.inlines
  const content =
    item.blocks.length > 0 ? { heading: [text], body: item.blocks } : { heading: [], body: asBlocks(text) }
  return { nodes: [item], label: isCheck ? undefined : sign, ...content }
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
  if (!first.title || KEEP_TITLES.includes(first.type)) return { nodes, heading: [], body: [unboxed(bare)] }
  const caption: Inline[] = first.caption ? [{ type: 'text', value: first.caption }] : []
  return { nodes, heading: [[...caption, ...first.title]], body: [unboxed({ ...bare, title: undefined })] }
}

const unboxed = (block: Block): Block => (block.type === 'container' ? { ...block, kind: 'open' } : block)

function partsOf(node: GridHolder): Part[] {
  if (node.type === 'list') return node.items.map((item, index) => partOfItem(item, node, index))
  return node.type === 'descriptionList' ? node.items.map(partOfEntry) : groupsOf(node.blocks).map(partOfBlocks)
}

/** The grid that a role makes of a slide, or of a container or list on it. */
export function gridOf(node: GridHolder, slide: Slide, deck: Deck): Grid | undefined {
  const layout = layoutOf(node, slide)
  const parts = layout ? partsOf(node) : []
  if (!layout || parts.length === 0) return undefined
  return { layout, parts, columns: layout.columns(parts.length, widthOf(node, slide, deck)) }
}

/** Whether a grid is all of a slide's content. */
export const isAllGrid = (slide: Slide): boolean =>
  Boolean(gridLayoutIn(slide) ?? (slide.blocks.length === 1 && slide.blocks.every(gridLayoutIn)))
