import { defined, unlessEmpty } from '../drafts/fields.js'
import { draftSlide } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftNode } from '../drafts/types.js'
import { isDraftInline, mapSlides, type Rule, rewrite, rewriteChildren } from '../drafts/walk.js'

const isHiddenBlock = (node: DraftNode) => 'data' in node && node.data?.visibility === 'hidden' && !isDraftInline(node)

/** Makes a hidden slide of a slide's hidden sections and blocks, so that all that holds for one holds for them too. */
export function takeOutHiddenBlocks(draft: DraftDeck): DraftDeck {
  return mapSlides(draft, (slide) => {
    const hidden: DraftBlock[] = []
    const take: Rule = (node) => {
      if (!isHiddenBlock(node.type === 'backdrop' ? node.visual : node)) return undefined
      hidden.push(...(rewrite([node], unmark) as DraftBlock[]))
      return []
    }
    const blocks = rewrite(slide.blocks, take)
    if (hidden.length === 0) return slide
    return [{ ...slide, blocks }, draftSlide({ visibility: 'hidden', blocks: hidden, position: hidden[0]?.position })]
  })
}

const unmark: Rule = (node) => {
  if (!isHiddenBlock(node) || !('data' in node)) return undefined
  const { visibility: _visibility, ...data } = node.data ?? {}
  return rewriteChildren(defined({ ...node, data: unlessEmpty(data) }), unmark)
}
