import type { DraftDeck, DraftNode } from '../drafts/types.js'
import { isDraftInline, mapSlides, someNode, visit, withChildren } from '../drafts/walk.js'

type Direction = 'ltr' | 'rtl'

/** Unicode's blocks for Hebrew, Arabic and the other scripts that run from right to left, and the mark for that. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/
const LETTER = /[\p{L}\u200e\u200f]/u

const isRightToLeft = (node: DraftNode) => node.type === 'text' && RIGHT_TO_LEFT.test(node.value)

/**
 * Gives each text the direction of its first letter, where that differs from what is around it. Not so in a mirrored
 * deck or under a `dir`: there a sentence may well start with a Latin name.
 */
export function settleDirections(draft: DraftDeck): DraftDeck {
  if (draft.meta.direction === 'rtl') return draft
  return mapSlides(draft, (slide) => (someNode(slide, isRightToLeft) ? settle(slide, 'ltr') : slide))
}

function settle<Item extends DraftNode>(node: Item, around: Direction): Item {
  if (isDraftInline(node) || ('direction' in node && node.direction)) return node
  const own = directionOf(node) ?? around
  const settled = withChildren(node, (children, field) =>
    children.map((child) => settle(child, field === 'terms' ? around : own)),
  )
  const title = 'title' in node ? firstLetterIn(node.title) : undefined
  const subtitle = 'subtitle' in node ? firstLetterIn(node.subtitle) : undefined
  return {
    ...settled,
    ...(own !== around && { direction: own }),
    ...(title && title !== own && { titleDirection: title }),
    ...(subtitle && subtitle !== own && { subtitleDirection: subtitle }),
  }
}

function directionOf(node: DraftNode): Direction | undefined {
  switch (node.type) {
    case 'paragraph':
    case 'heading':
    case 'listItem':
    case 'term':
    case 'descriptionItem':
    case 'footnote':
      return firstLetterIn(node.inlines)
    // These have a side of their own, for bullets or a bar.
    case 'list':
      return ofMost(node.items)
    case 'descriptionList':
      return ofMost(node.items.flatMap((item) => [...item.terms, item]))
    case 'quote':
    case 'tableCell':
      return ofMost(node.blocks)
    default:
      return undefined
  }
}

function ofMost(nodes: DraftNode[]): Direction | undefined {
  const directions = nodes.map(directionOf)
  const lead = directions.filter((each) => each === 'rtl').length - directions.filter((each) => each === 'ltr').length
  return lead === 0 ? undefined : lead > 0 ? 'rtl' : 'ltr'
}

function firstLetterIn(inlines: readonly DraftNode[] = []): Direction | undefined {
  let letter: string | undefined
  visit(inlines, (node) => {
    if (node.type === 'text') letter ??= LETTER.exec(node.value)?.[0]
  })
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr'
}
