import type { DraftBlock, DraftDeck, DraftSlide, DraftStep } from '../drafts/types.js'
import { mapSlides } from '../drafts/walk.js'

const stepsCards = ({ roles, options }: DraftSlide) => roles?.includes('cards') && options?.includes('step')

/** `[.cards%step]` on a slide shows one card after the other. */
export const stepThroughCards = (draft: DraftDeck): DraftDeck =>
  mapSlides(draft, (slide) => (stepsCards(slide) ? { ...slide, blocks: stepped(slide.blocks) } : slide))

const withStep = <Part extends object>(part: Part): Part & { step?: DraftStep } => ({ step: {}, ...part })

function stepped(blocks: DraftBlock[]): DraftBlock[] {
  const [only] = blocks
  if (blocks.length === 1 && only?.type === 'list') return [{ ...only, items: only.items.map(withStep) }]
  if (blocks.length === 1 && only?.type === 'descriptionList') return [{ ...only, items: only.items.map(withStep) }]
  // What stands under a heading is on that heading's card, and comes with it.
  const firstHeading = blocks.findIndex(({ type }) => type === 'heading')
  return blocks.map((block, index) =>
    firstHeading < 0 || index < firstHeading || block.type === 'heading' ? withStep(block) : block,
  )
}
