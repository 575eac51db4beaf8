// SmartArt's nodes as the items of a list.
import { type Block, build, type DescriptionItem, type ListItem } from '@crossdeck/ir'
import { croppedPictureIn } from '../pictures/index.js'
import { keep } from '../pictures/stills.js'
import { leftOut, type State } from '../state.js'
import { headingOf } from '../text/inlines.js'
import { wordsOf } from '../text/read.js'
import type { Form } from './forms.js'
import { allIn, type Node } from './model.js'

/** In pixels. The pictures of SmartArt go with its words, and are small. */
const PICTURE_HEIGHT = { inList: '64', inBox: '140' }
/** More would be too small to read as cards or stages. */
const MOST_BOXES = 12

/** Where SmartArt's data is, and how it is to look. */
export interface Listing {
  part: string
  form: Form
  isNumbered: boolean
  /** Those on which its parts come. */
  clicks: number[]
}

/** A node's paragraphs are the lines of one short text. */
export const textOf = ({ paragraphs }: Node): string => paragraphs.map(wordsOf).join(' ').replace(/\s+/g, ' ').trim()

async function picturesOf(node: Node, height: string, { part }: Listing, state: State): Promise<Block[]> {
  const blocks: Block[] = []
  for (const fill of node.pictures) {
    const picture = await croppedPictureIn(fill, part, state, { width: Number(height), height: Number(height) })
    const source = picture && keep(picture, state, textOf(node) || state.name)
    blocks.push(
      source ? build.image(source, textOf(node), { height }) : leftOut(state, 'a picture in SmartArt is left out'),
    )
  }
  return blocks
}

/** PowerPoint gives a click to each top node, to each node, or to each shape. A top node comes with the first of its own. */
function clickOf(index: number, nodes: Node[], clicks: number[]): number | undefined {
  if (clicks.length < 2) return undefined
  if (clicks.length === allIn(nodes).length) return clicks[allIn(nodes.slice(0, index)).length]
  return clicks.length < nodes.length ? undefined : clicks[Math.floor((index * clicks.length) / nodes.length)]
}

export async function listOf(nodes: Node[], listing: Listing, state: State): Promise<Block> {
  const { form, isNumbered, clicks } = listing
  const role =
    (form === 'cards' || form === 'process') && nodes.length > 1 && nodes.length <= MOST_BOXES ? form : undefined

  // One after another, so that files get the same names each time.
  async function itemsOf(siblings: Node[]): Promise<ListItem[]> {
    const items: ListItem[] = []
    for (const node of siblings) {
      const height = role && siblings === nodes ? PICTURE_HEIGHT.inBox : PICTURE_HEIGHT.inList
      const pictures = await picturesOf(node, height, listing, state)
      const below = node.children.length > 0 ? [build.list(await itemsOf(node.children))] : []
      items.push(build.item(headingOf(node.paragraphs, state), { blocks: [...pictures, ...below] }))
    }
    return items
  }

  const items = (await itemsOf(nodes)).map((item, index) => {
    const click = clickOf(index, nodes, clicks)
    return click ? { ...item, step: { index: click } } : item
  })
  const roles = role && { roles: [role] }
  const described = role && !isNumbered ? items.flatMap(asDescription) : []
  if (described.length === items.length) return { type: 'descriptionList', kind: 'stacked', items: described, ...roles }
  return build.list(items, { kind: isNumbered ? 'ordered' : 'unordered', ...roles })
}

/** An item with one line below it is a term and its description. */
function asDescription({ inlines, blocks: [below, ...more], step }: ListItem): DescriptionItem[] {
  const [only, ...others] = below?.type === 'list' ? below.items : []
  if (!only || inlines.length === 0 || more.length + others.length + only.blocks.length > 0) return []
  const terms = [{ type: 'term', inlines } as const]
  return [{ type: 'descriptionItem', terms, inlines: only.inlines, blocks: [], ...(step && { step }) }]
}
