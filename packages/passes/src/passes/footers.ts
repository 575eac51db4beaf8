import { isShown } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftInline } from '../drafts/types.js'
import { mapSlides, rewriteBlocks } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

const IN_SECRET =
  ':slides-footer: stands in a speaker note or hidden slide, where it has no effect; put it right above a heading'

/** Gives each slide the footer that was last set on it or before it. */
export function carryFooters(draft: DraftDeck, context: PassContext): DraftDeck {
  let footer: DraftInline[] | undefined
  const withoutChanges = (blocks: DraftBlock[], isSecret: boolean) =>
    rewriteBlocks(blocks, (node) => {
      if (node.type !== 'footerChange') return undefined
      // What opens a hidden slide or a note stood above its heading.
      if (!isSecret || node.isBetweenSlides) footer = node.footer
      else context.warn('setting-below-header', IN_SECRET, node.position)
      return []
    })
  return mapSlides(draft, (slide) => {
    const blocks = withoutChanges(slide.blocks, !isShown(slide))
    const own = footer && { footer }
    return { ...slide, ...own, blocks, notes: withoutChanges(slide.notes, true) }
  })
}
