import { type Deck, map, slidesOf, visit } from '@crossdeck/ir'

/** The deck without its speaker notes. A link to something in a note leads to that note's slide. */
export function stripNotes(deck: Deck): Deck {
  const slideOf = new Map<string, string>()
  for (const slide of slidesOf(deck, { hidden: true })) {
    visit(slide.notes, (node) => 'id' in node && node.id && slideOf.set(node.id, slide.id))
  }
  return map(deck, (node) => {
    if (node.type === 'xref') return { ...node, target: slideOf.get(node.target) ?? node.target }
    return node.type === 'slide' ? { ...node, notes: [] } : undefined
  })
}
