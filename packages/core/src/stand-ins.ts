import { type Backend, type Deck, map, renumberSteps } from '@crossdeck/ir'
import { tableOfChart } from '@crossdeck/ir/internal'

/** A backend that does not say it draws charts may be older than they are, and gets nodes that it knows. */
export function withStandIns(deck: Deck, { capabilities }: Backend): Deck {
  if ((capabilities.charts ?? 'unsupported') !== 'unsupported') return deck
  let hasLostSteps = false
  return map(deck, (node) => {
    if (node.type === 'slide' && hasLostSteps) return renumberSteps(node)
    if (node.type !== 'chart') return undefined
    hasLostSteps ||= node.partSteps !== undefined
    return tableOfChart(node, deck.meta.language)
  })
}
