import type { Block, Container } from './schema/block.js'
import type { Deck } from './schema/deck.js'
import type { Inline } from './schema/inline.js'
import type { Slide } from './schema/slide.js'

/** `section` is a title with nothing under it, and `untitled` is content without a title that the audience sees. */
export type Layout = 'title' | 'section' | 'content' | 'untitled'

/** How a slide is arranged. */
export function layoutOf(slide: Slide): Layout {
  if (slide.kind === 'title') return 'title'
  if (!slide.title || slide.titleHidden) return 'untitled'
  return slide.blocks.length === 0 ? 'section' : 'content'
}

/** The text at a slide's foot: its own, or else the deck's. */
export function footerOf(slide: Slide, deck: Deck): Inline[] | undefined {
  const footer = slide.footer ?? deck.settings.footer
  return footer?.length ? footer : undefined
}

/** Whether a slide is meant to go over as many pages as it needs, as a list of sources is. Its author cannot cut it. */
export const runsOverPages = ({ blocks }: Slide | Container): boolean =>
  blocks.some((block) =>
    block.type === 'container' ? runsOverPages(block) : block.type === 'list' && block.marker === 'bibliography',
  )

/** Whether the roles `left` and `right` put this kind of block beside what follows it, on every output. */
export const canFloat = ({ type }: { type: string }): boolean => ['image', 'diagram', 'chart', 'table'].includes(type)

/** Whether a block is to take the height that is left. */
export const isStretched = ({ roles }: Pick<Block, 'roles'>): boolean =>
  roles?.some((role) => role === 'stretch' || role === 'r-stretch') ?? false

/** How the lines of a block or slide stand. */
export type Alignment = 'left' | 'center' | 'right' | 'justify'

export const ALIGNMENTS = new Map<string, Alignment>([
  ['text-left', 'left'],
  ['text-center', 'center'],
  ['text-right', 'right'],
  ['text-justify', 'justify'],
  ['has-text-left', 'left'],
  ['has-text-center', 'center'],
  ['has-text-centered', 'center'],
  ['has-text-right', 'right'],
  ['has-text-justified', 'justify'],
])

/** The alignment that a node's roles ask for, the last one winning. Without one, that of its parent holds. */
export const alignmentOf = (node: Slide | Block): Alignment | undefined =>
  node.roles?.map((role) => ALIGNMENTS.get(role)).findLast(Boolean)

/** A block in a row of columns. */
export interface Column {
  block: Block
  /** Its part of the row's width, up to 1. Columns without one share what the others leave. */
  share?: number
}

/** Blocks that stand side by side. */
export interface Columns {
  /** From top to bottom. A block that is no column has a row to itself. */
  rows: Column[][]
  verticalAlign: 'top' | 'middle'
  /** Columns without a share are as wide as their content, and wrap when the row is full. */
  wraps: boolean
}

export const SHARES = new Map([
  ['is-full', 1],
  ['is-four-fifths', 4 / 5],
  ['is-three-quarters', 3 / 4],
  ['is-two-thirds', 2 / 3],
  ['is-three-fifths', 3 / 5],
  ['is-half', 1 / 2],
  ['is-two-fifths', 2 / 5],
  ['is-one-third', 1 / 3],
  ['is-one-quarter', 1 / 4],
  ['is-one-fifth', 1 / 5],
])
/** Three thirds add up to a little more than 1. */
const ROUNDING = 1e-6

/** How the blocks of a slide or container stand side by side, if it has the role `columns`. */
export function columnsOf({ roles, blocks }: Slide | Container): Columns | undefined {
  if (!roles?.includes('columns')) return undefined
  const rows: Column[][] = []
  let used = Number.POSITIVE_INFINITY
  for (const block of blocks) {
    const share = block.roles?.includes('column') ? block.roles.map((role) => SHARES.get(role)).findLast(Boolean) : 1
    // A column without a share still needs some room.
    if (used + (share ?? 2 * ROUNDING) > 1 + ROUNDING) {
      rows.push([])
      used = 0
    }
    rows.at(-1)?.push(share === undefined ? { block } : { block, share })
    used += share ?? 2 * ROUNDING
  }
  return { rows, verticalAlign: roles.includes('is-vcentered') ? 'middle' : 'top', wraps: roles.includes('wrap') }
}
