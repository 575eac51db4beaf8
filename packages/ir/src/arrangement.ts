// How our own themes arrange a slide.
import { type Layout, layoutOf } from './layout.js'
import { cards } from './layouts/cards.js'
import { gridOf } from './layouts/grid.js'
import { headlineLayoutOf } from './layouts/headline.js'
import type { HeadlineRole } from './layouts/index.js'
import { type GridHolder, groupsOf } from './layouts/parts.js'
import { widthOf } from './layouts/width.js'
import { hasRole } from './queries.js'
import type { Agenda, Block, Diagram, Image } from './schema/block.js'
import type { Deck } from './schema/deck.js'
import type { Slide } from './schema/slide.js'
import { visit } from './traverse.js'

/** A slide's layout, or the role that makes a headline of its title. */
export type Arrangement = Layout | HeadlineRole

/** A slide's layout under one of our own themes. */
export const arrangementOf = (slide: Slide): Arrangement =>
  (headlineLayoutOf(slide)?.role as HeadlineRole | undefined) ?? layoutOf(slide)

/** The picture or diagram that is all of a slide's content, unless the author has given it a size or a place. */
export function onlyFigureOf({ kind, blocks }: Slide): Image | Diagram | undefined {
  const [only] = blocks
  if (kind === 'title' || blocks.length > 1 || (only?.type !== 'image' && only?.type !== 'diagram')) return undefined
  return only.width || only.height || hasRole(only, 'left') || hasRole(only, 'right') ? undefined : only
}

/** The picture that is all of a slide's content, unless the author has given it a size or a place. */
export function onlyPictureOf(slide: Slide): Image | undefined {
  const only = onlyFigureOf(slide)
  return only?.type === 'image' ? only : undefined
}

/** Boxes of one size. A last row that is not full is centred. */
export interface Cards {
  count: number
  columns: number
  /** The blocks on each card. It is empty for a list, which has a card for each item. */
  groups: Block[][]
}

/** The cards that the role `cards` makes of a slide, or of a container or list on it. */
export function cardsOf(node: GridHolder, slide: Slide, deck: Deck): Cards | undefined {
  const grid = gridOf(node, slide, deck)
  if (grid?.layout !== cards) return undefined
  return { count: grid.parts.length, columns: grid.columns, groups: 'items' in node ? [] : groupsOf(node.blocks) }
}

const AGENDA_LINES = 8
const LEAST_AGENDA_WIDTH = 0.55

/** In how many columns an agenda stands, to be read at a good size. */
export function agendaColumnsOf(agenda: Agenda, slide: Slide, deck: Deck): number {
  let lines = 0
  visit(agenda, (node) => {
    if (node.type === 'listItem') lines += 1
  })
  const most = Math.floor(widthOf(agenda, slide, deck) / LEAST_AGENDA_WIDTH)
  return Math.max(Math.min(Math.ceil(lines / AGENDA_LINES), most), 1)
}
