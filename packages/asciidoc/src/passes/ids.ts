import { type Deck, map, type Node } from '@crossdeck/ir'
import type { State } from '../state.js'

/** An id stays with its first holder. A repeated title or footnote repeats ids, and Asciidoctor reports the author's own. */
export function dropRepeatedIds(deck: Deck, state: State): Deck {
  const seen = new Set(state.slideIds)
  return map(deck, (node) => {
    if (node.type === 'slide' || !('id' in node) || node.id === undefined) return undefined
    const { id, ...rest } = node
    if (seen.has(id)) return node.type === 'anchor' ? [] : (rest as Node)
    seen.add(id)
    return undefined
  })
}
