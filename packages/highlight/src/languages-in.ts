import { type Deck, visit } from '@crossdeck/ir'

/** The languages of a deck's listings, as their author named them. */
export function languagesIn(deck: Deck): Set<string> {
  const languages = new Set<string>()
  visit(deck, (node) => {
    if (node.type === 'code' && node.language) languages.add(node.language)
  })
  return languages
}
