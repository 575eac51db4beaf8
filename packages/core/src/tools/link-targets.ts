import { type Deck, type Node, type Position, plainText, positionOf, slidesOf, visit } from '@crossdeck/ir'

/** Something with an id. */
export interface LinkTarget {
  id: string
  /** Its own, or else its slide's. */
  title: string
  position: Position | undefined
  /** It is in a note or on a hidden slide. */
  isWithheld: boolean
}

/** All that a cross-reference can name in a deck, in reading order. */
export function linkTargetsIn(deck: Deck): LinkTarget[] {
  const targets: LinkTarget[] = []
  for (const slide of slidesOf(deck, { hidden: true })) {
    const noting = (isWithheld: boolean) => (node: Node, ancestors: readonly Node[]) => {
      if (!('id' in node) || !node.id) return
      const own = node.type === 'heading' ? node.inlines : 'title' in node ? node.title : undefined
      const title = plainText(own ?? slide.title ?? []).trim()
      targets.push({ id: node.id, title, position: positionOf(node, ancestors) ?? slide.position, isWithheld })
    }
    visit({ ...slide, notes: [] }, noting(slide.visibility === 'hidden'))
    visit(slide.notes, noting(true))
  }
  return targets
}
