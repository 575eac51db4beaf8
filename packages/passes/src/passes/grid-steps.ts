import { gridLayoutIn, groupsOf } from '@crossdeck/ir/internal'
import type { DraftBlock, DraftDeck, DraftStep } from '../drafts/types.js'
import { mapSlides } from '../drafts/walk.js'

/** `%step` on a slide that is a grid shows one part after the other. */
export const stepThroughGrids = (draft: DraftDeck): DraftDeck =>
  mapSlides(draft, (slide) =>
    gridLayoutIn(slide) && slide.options?.includes('step') ? { ...slide, blocks: stepped(slide.blocks) } : slide,
  )

const withStep = <Part extends object>(part: Part): Part & { step?: DraftStep } => ({ step: {}, ...part })

function stepped(blocks: DraftBlock[]): DraftBlock[] {
  const [only] = blocks
  if (blocks.length === 1 && only?.type === 'list') return [{ ...only, items: only.items.map(withStep) }]
  if (blocks.length === 1 && only?.type === 'descriptionList') return [{ ...only, items: only.items.map(withStep) }]
  return groupsOf(blocks).flatMap(([first, ...others]) => [withStep(first), ...others])
}
