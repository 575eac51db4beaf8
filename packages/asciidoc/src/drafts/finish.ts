import type { Deck } from '@crossdeck/ir'
import { defined } from '../attributes.js'
import type { DraftDeck, DraftNode } from './types.js'
import { mapSlides, type Rule, rewriteChildren, rewriteDeck } from './walk.js'

/** The deck that a draft is once every pass has run. Only the spelling of steps and some notes on origins differ. */
export function finish(draft: DraftDeck): Deck {
  const bare = mapSlides(draft, ({ origin: _origin, isPreamble: _isPreamble, ...slide }) => slide)
  return rewriteDeck(bare, toIr) as Deck
}

const toIr: Rule = (node) => {
  if (!('step' in node || 'focus' in node || 'origin' in node)) return undefined
  const step = 'step' in node && node.step ? defined({ index: node.step.order, effect: node.step.effect }) : undefined
  const focus = 'focus' in node ? node.focus?.map((group) => defined({ ...group, step: group.step?.order })) : undefined
  return defined({ ...rewriteChildren(node, toIr), origin: undefined, step, focus }) as DraftNode
}
