import type { Background } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import { isShown } from '../drafts/slide.js'
import type { Backdrop, DraftDeck } from '../drafts/types.js'
import { mapSlides, rewriteBlocks } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

const PAINT = ['color', 'gradient', 'image', 'video', 'iframe'] as const

/** `over` on top of `under`. When `over` paints anything, only the colour and placement of `under` remain. */
export function layer(under: Background | undefined, over: Background): Background {
  if (!under || !PAINT.some((name) => over[name])) return { ...under, ...over }
  const { gradient, image, video, iframe, alt, ...rest } = under
  // An alt text goes with what it describes. Without any such thing, it is meant for the new one.
  return { ...rest, ...(alt && !(gradient ?? image ?? video ?? iframe) && { alt }), ...over }
}

/** Moves a picture or film that asks for it from its slide's content to the background, which later pages keep. */
export function liftBackgrounds(draft: DraftDeck, context: PassContext): DraftDeck {
  let inherited: Background | undefined
  return mapSlides(draft, (slide) => {
    let lifted: Backdrop | undefined
    const blocks = rewriteBlocks(slide.blocks, (node) => {
      if (node.type !== 'backdrop') return undefined
      if (lifted) {
        const message = `the slide has a background already, so ${node.visual.source} is left out`
        context.warn('second-background', message, node.position)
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
