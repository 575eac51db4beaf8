import type { Deck } from '@crossdeck/ir'
import type { DraftDeck } from './types.js'
import { mapSlides, type Rule, rewriteBlocksIn } from './walk.js'

/** The deck that a draft is once every pass has run, without what only the passes had to know. */
export const finish = (draft: DraftDeck): Deck =>
  mapSlides(draft, ({ origin: _origin, isPreamble: _isPreamble, ...slide }) =>
    rewriteBlocksIn(slide, withoutOrigin),
  ) as Deck

const withoutOrigin: Rule = (node) => {
  if (node.type !== 'heading') return undefined
  const { origin: _origin, ...heading } = node
  return heading
}
