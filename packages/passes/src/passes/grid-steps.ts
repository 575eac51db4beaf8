import { gridLayoutIn, groupsOf, listMeantBy } from '@crossdeck/ir/internal'
import { defined, unlessEmpty } from '../drafts/fields.js'
import { stepOfPart } from '../drafts/steps.js'
import type { DraftBlock, DraftDeck, DraftNode, DraftSlide, DraftStep } from '../drafts/types.js'
import { mapSlides, type Rule, rewriteChildren, someNode, visitBlocks } from '../drafts/walk.js'

type Holder = DraftSlide | Extract<DraftBlock, { type: 'container' }>

const asksForSteps = (node: DraftNode): node is Holder =>
  (node.type === 'slide' || node.type === 'container') && Boolean(node.options?.includes('step') && gridLayoutIn(node))

/** `%step` on a slide or open block that is a grid shows one part after the other. */
export const stepThroughGrids = (draft: DraftDeck): DraftDeck =>
  mapSlides(draft, (written) => {
    if (!someNode(written, asksForSteps, visitBlocks)) return written
    const slide = rewriteChildren(written, inBlocks)
    return asksForSteps(slide) ? { ...slide, blocks: stepped(slide, {}) } : slide
  })

/** The block hands its own step on to its parts. */
const inBlocks: Rule = (node) => {
  if (node.type !== 'container' || !asksForSteps(node)) return undefined
  const { step = {}, options = [], ...block } = rewriteChildren(node, inBlocks)
  const others = unlessEmpty(options.filter((option) => option !== 'step'))
  return defined({ ...block, options: others, blocks: stepped(block, step) })
}

function stepped(holder: Holder, step: DraftStep): DraftBlock[] {
  const withStep = <Part extends object>(part: Part, index: number): Part & { step?: DraftStep } => ({
    step: stepOfPart(step, index),
    ...part,
  })
  const list = listMeantBy<DraftBlock>(holder)
  if (!list) return groupsOf(holder.blocks).flatMap(([first, ...others], index) => [withStep(first, index), ...others])
  return holder.blocks.map((block) => {
    if (block === list && block.type === 'list') return { ...block, items: block.items.map(withStep) }
    return block === list && block.type === 'descriptionList' ? { ...block, items: block.items.map(withStep) } : block
  })
}
