import type { Background } from '@crossdeck/ir'
import { defined } from '../attributes.js'
import { isShown } from '../drafts/slide.js'
import type { Backdrop, DraftDeck } from '../drafts/types.js'
import { mapSlides, rewrite } from '../drafts/walk.js'
import { layer } from '../slides/backgrounds.js'
import type { State } from '../state.js'

/** Moves a picture or film that asks for it from its slide's content to the background, which later pages keep. */
export function liftBackgrounds(draft: DraftDeck, state: State): DraftDeck {
  let inherited: Background | undefined
  return mapSlides(draft, (slide) => {
    let lifted: Backdrop | undefined
    const blocks = rewrite(slide.blocks, (node) => {
      if (node.type !== 'backdrop') return undefined
      if (lifted) {
        const message = `the slide has a background already, so ${node.visual.source} is left out`
        state.warn('second-background', message, node.position)
      }
      lifted ??= node
      return []
    })
    const under = slide.continued ? inherited : slide.background
    const background = lifted ? layer(under, lifted.background) : under
    if (isShown(slide) || !slide.continued) inherited = background
    return defined({ ...slide, blocks, background })
  })
}
