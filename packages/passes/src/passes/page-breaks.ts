import { defined } from '../drafts/fields.js'
import { isShown } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftSlide, PageBreak } from '../drafts/types.js'
import { allSlides, mapSlides, rewriteBlocks } from '../drafts/walk.js'
import { showsAnything } from '../raw-html/contents.js'
import type { PassContext } from '../reading.js'

type Page = Pick<DraftSlide, 'blocks' | 'notes' | 'visibility'>

const STILL_SHOWN =
  '"[visibility=hidden]" has no effect here, so the audience sees what it marks; move the page break out, or mark the blocks below it'

/** Makes another slide at each `<<<`. Neither a break nor a preamble makes a slide with nothing to see. */
export function cutAtPageBreaks(draft: DraftDeck, context: PassContext): DraftDeck {
  /** The styles, scripts and notes of a preamble that shows nothing. They go to the next slide. */
  let carried: Page | undefined
  const lostMarks = [...(draft.lostMarks ?? [])]
  const onMisplaced = (pageBreak: PageBreak) => {
    const { position } = pageBreak
    context.warn('misplaced-page-break', 'a page break in a list, table or note does nothing; move it out', position)
    if (isShown(pageBreak)) return
    context.warn('lost-mark', STILL_SHOWN, position)
    lostMarks.push({ message: STILL_SHOWN, position })
  }
  const result = mapSlides(draft, (slide) => {
    const pages = pagesOf(slide).map((page) => withoutMisplacedBreaks(page, onMisplaced))
    const [own = slide, ...others] = pages
    const continuations = others.map((page) => continuation(slide, page))
    if (slide.isPreamble && !own.blocks.some(isSeen)) {
      carried = { blocks: own.blocks, notes: own.notes }
      return continuations
    }
    if (!isShown(slide)) return [{ ...slide, ...own }, ...continuations]
    const first = carried ? joined(carried, own) : own
    carried = undefined
    return [{ ...slide, ...first }, ...continuations]
  })
  if (allSlides(result).length === 0)
    context.warn('no-slides', 'the document has no slides; start one with a line such as "== Title"')
  return lostMarks.length > 0 ? { ...result, lostMarks } : result
}

const joined = (a: Page, b: Page): Page => ({
  ...a,
  blocks: [...a.blocks, ...b.blocks],
  notes: [...a.notes, ...b.notes],
})

function continuation(slide: DraftSlide, page: Page): DraftSlide {
  const origin = slide.origin && { ...slide.origin, level: undefined }
  const next = {
    ...slide,
    ...page,
    ...(!isShown(slide) && { visibility: slide.visibility }),
    continued: true,
    origin,
    position: page.blocks[0]?.position ?? slide.position,
  }
  if (slide.kind !== 'title') return next
  return defined({ ...next, kind: 'content', subtitle: undefined, roles: undefined, state: undefined })
}

/** Whether the audience sees anything of the block. */
function isSeen(block: DraftBlock): boolean {
  if (block.type === 'footerChange') return false
  if (block.type === 'raw') return showsAnything(block.html)
  return block.type === 'container' && !block.title ? block.blocks.some(isSeen) : true
}

/** A group with a break inside becomes one group on each page. */
function split(blocks: DraftBlock[]): Page[] {
  const pages: Page[] = [{ blocks: [], notes: [] }]
  for (const block of blocks) {
    const inner = 'blocks' in block ? split(block.blocks) : []
    if (block.type === 'pageBreak')
      pages.push(defined({ blocks: [], notes: block.notes, visibility: block.visibility }))
    else if (inner.length < 2 || !('blocks' in block)) pages.at(-1)?.blocks.push(block)
    else {
      inner.forEach((part, index) => {
        if (index > 0) pages.push({ ...part, blocks: [] })
        const continues = inner.slice(index + 1).some((later) => isShown(later) && later.blocks.length > 0)
        const theorem = 'theorem' in block && block.theorem && continues && { theorem: { ...block.theorem, continues } }
        if (part.blocks.length > 0) pages.at(-1)?.blocks.push({ ...block, ...theorem, blocks: part.blocks })
      })
    }
  }
  return pages
}

function pagesOf(slide: DraftSlide): Page[] {
  const pages: Page[] = []
  for (const page of split(slide.blocks)) {
    const at = pages.findLastIndex(isShown)
    const last = pages[at]
    if (!last) pages.push({ ...page, notes: slide.notes })
    else if (!isShown(page) || (last.blocks.some(isSeen) && page.blocks.some(isSeen))) pages.push(page)
    else pages[at] = joined(last, page)
  }
  return pages
}

function withoutMisplacedBreaks(page: Page, onMisplaced: (pageBreak: PageBreak) => void): Page {
  const notes = [...page.notes]
  const without = (blocks: DraftBlock[]) =>
    rewriteBlocks(blocks, (node) => {
      if (node.type !== 'pageBreak') return undefined
      onMisplaced(node)
      notes.push(...node.notes)
      return []
    })
  const blocks = without(page.blocks)
  return { ...page, blocks, notes: without(notes) }
}
