// The layouts that roles ask for. They belong to the portable themes: under a framework's own look, a role is the author's.
import { columnsOf, type Layout, layoutOf } from './layout.js'
import { hasRole } from './queries.js'
import type { Agenda, Block, Container, DescriptionList, Image, List } from './schema/block.js'
import type { Deck } from './schema/deck.js'
import type { Slide } from './schema/slide.js'
import { type Node, visit } from './traverse.js'

/** A `fact` has a huge figure for its title, and a `statement` is one large sentence. */
export type Arrangement = Layout | 'fact' | 'statement'

/** A slide's layout under a portable theme. */
export function arrangementOf(slide: Slide): Arrangement {
  const layout = layoutOf(slide)
  if (layout === 'title' || !slide.roles) return layout
  if (hasRole(slide, 'fact')) return layout === 'untitled' ? 'statement' : 'fact'
  return hasRole(slide, 'statement') ? 'statement' : layout
}

/** The picture that is all of a slide's content, unless the author has given it a size or a place. */
export function onlyPictureOf({ kind, blocks }: Slide): Image | undefined {
  const [only] = blocks
  if (kind === 'title' || blocks.length > 1 || only?.type !== 'image') return undefined
  return only.width || only.height || hasRole(only, 'left') || hasRole(only, 'right') ? undefined : only
}

/** The width that a node has, in heights of its slide. */
function roomOf(node: Node, slide: Slide, deck: Deck): number {
  let room = (deck.settings.aspect ?? 16 / 9) / (slide.background?.side ? 2 : 1)
  visit(slide, (each, ancestors) => {
    if (each !== node) return
    const path = [...ancestors, node]
    for (const [index, outer] of ancestors.entries()) {
      const rows = outer.type === 'slide' || outer.type === 'container' ? columnsOf(outer)?.rows : undefined
      for (const row of rows ?? []) {
        const column = row.find(({ block }) => block === path[index + 1])
        if (column) room *= column.share ?? 1 / row.length
      }
    }
  })
  return room
}

/** Boxes of one size. A last row that is not full is centred. */
export interface Cards {
  count: number
  columns: number
  /** The blocks on each card. It is empty for a list, which has a card for each item. */
  groups: Block[][]
}

/** In heights of the slide. */
const LEAST_CARD_WIDTH = 0.42
const MOST_CARD_COLUMNS = 4

const isList = (node: Node | undefined) => node?.type === 'list' || node?.type === 'descriptionList'

/** Each block is a card, but one that starts with a heading goes on until the next. */
function groupsOf(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = []
  for (const block of blocks) {
    const last = groups.at(-1)
    if (block.type !== 'heading' && last?.[0]?.type === 'heading') last.push(block)
    else groups.push([block])
  }
  return groups
}

type Holder = Slide | Container | List | DescriptionList

/** Around nothing but a list, the role is meant for that list. */
const passesRoleOn = (node: Slide | Container) =>
  hasRole(node, 'cards') && node.blocks.length === 1 && isList(node.blocks[0])

function asksForCards(node: Holder, slide: Slide): boolean {
  if (node.type === 'slide' || node.type === 'container') return hasRole(node, 'cards') && !passesRoleOn(node)
  const isInheritedIn = (outer: Slide | Container): boolean =>
    outer.blocks.some((block) =>
      block === node ? passesRoleOn(outer) : block.type === 'container' && isInheritedIn(block),
    )
  return hasRole(node, 'cards') || isInheritedIn(slide)
}

/** The cards that the role `cards` makes of a slide, or of a container or list on it. */
export function cardsOf(node: Holder, slide: Slide, deck: Deck): Cards | undefined {
  if (!asksForCards(node, slide)) return undefined
  const hasBlocks = node.type === 'slide' || node.type === 'container'
  const groups = hasBlocks ? groupsOf(node.blocks) : []
  const count = hasBlocks ? groups.length : node.items.length
  if (count === 0) return undefined
  const most = Math.min(Math.max(Math.floor(roomOf(node, slide, deck) / LEAST_CARD_WIDTH), 1), MOST_CARD_COLUMNS)
  // Four in a row would be narrow, and leave the slide's height unused.
  const rows = Math.max(Math.ceil(count / most), count === 4 ? 2 : 1)
  return { count, columns: Math.ceil(count / rows), groups }
}

const AGENDA_LINES = 8
const LEAST_AGENDA_WIDTH = 0.55

/** In how many columns an agenda stands, to be read at a good size. */
export function agendaColumnsOf(agenda: Agenda, slide: Slide, deck: Deck): number {
  let lines = 0
  visit(agenda, (node) => {
    if (node.type === 'listItem') lines += 1
  })
  const most = Math.floor(roomOf(agenda, slide, deck) / LEAST_AGENDA_WIDTH)
  return Math.max(Math.min(Math.ceil(lines / AGENDA_LINES), most), 1)
}
