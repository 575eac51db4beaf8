import { defined, unlessEmpty } from '../drafts/fields.js'
import { draftSlide } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftNode, DraftSlide } from '../drafts/types.js'
import { isDraftInline, mapSlides, type Rule, rewrite, rewriteBlocks, rewriteChildren } from '../drafts/walk.js'

const isHiddenBlock = (node: DraftNode) => 'data' in node && node.data?.visibility === 'hidden' && !isDraftInline(node)

/**
 * Makes a hidden slide of a slide's hidden sections and blocks, so that all that holds for one holds for them too. Each
 * solution gets a slide of its own.
 */
export function takeOutHiddenBlocks(draft: DraftDeck): DraftDeck {
  return mapSlides(draft, (slide) => {
    const hidden: DraftBlock[] = []
    const solutions: DraftSlide[] = []
    const takeSolution: Rule = (node) => {
      if (node.type !== 'container' || node.theorem?.kind !== 'solution' || !isHiddenBlock(node)) return undefined
      solutions.push({ ...hiddenSlideOf([node]), isSolution: true })
      return []
    }
    const take: Rule = (node) => {
      if (!isHiddenBlock(node.type === 'backdrop' ? node.visual : node)) return undefined
      hidden.push(...(rewrite([node], takeSolution) as DraftBlock[]))
      return []
    }
    const blocks = rewriteBlocks(slide.blocks, take)
    if (hidden.length + solutions.length === 0) return slide
    const others =
      hidden.length > 0 ? [{ ...hiddenSlideOf(hidden), ...(slide.isSolution && { isSolution: true }) }] : []
    // It would be blank.
    const isEmptied = slide.kind === 'content' && !slide.title && !slide.background && blocks.length === 0
    const left = { ...slide, blocks, ...(isEmptied && solutions.length > 0 && { visibility: 'hidden' as const }) }
    return [left, ...others, ...solutions]
  })
}

const hiddenSlideOf = (blocks: DraftBlock[]): DraftSlide =>
  draftSlide({ visibility: 'hidden', blocks: rewrite(blocks, unmark), position: blocks[0]?.position })

const unmark: Rule = (node) => {
  if (!isHiddenBlock(node) || !('data' in node)) return undefined
  const { visibility: _visibility, ...data } = node.data ?? {}
  return rewriteChildren(defined({ ...node, data: unlessEmpty(data) }), unmark)
}
