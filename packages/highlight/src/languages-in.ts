import type { Deck } from '@crossdeck/ir'
import { visitBlocks } from '@crossdeck/ir/internal'

/** The languages of a deck's listings, as their author named them. */
export function languagesIn(deck: Deck): Set<string> {
  const languages = new Set<string>()
  visitBlocks(deck, (node) => {
    if (node.type === 'code' && node.language) languages.add(node.language)
  })
  return languages
}
