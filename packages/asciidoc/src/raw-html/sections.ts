import type { Raw } from '@crossdeck/ir'
import type { DraftBlock } from '@crossdeck/passes/internal'
import { Parser } from 'htmlparser2'

interface Element {
  attributes: Record<string, string>
  inner: string
}

/** A `<section>` that the author wrote in a passthrough, outside any slide. */
export interface RawSlide {
  attributes: Record<string, string>
  blocks: DraftBlock[]
}

/** Cuts the outermost `section` elements out of some markup. */
function cutSections(html: string) {
  const elements: Element[] = []
  let rest = ''
  let copiedTo = 0
  let depth = 0
  let open: { innerStart: number; attributes: Element['attributes'] } | undefined
  const parser = new Parser({
    onopentag(name, attributes) {
      if (name === 'section' && depth === 0) {
        rest += html.slice(copiedTo, parser.startIndex)
        open = { innerStart: parser.endIndex + 1, attributes }
      }
      depth += 1
    },
    onclosetag(_name, isImplied) {
      if (--depth !== 0 || !open) return
      const endsWithText = isImplied && parser.startIndex < open.innerStart
      const innerEnd = endsWithText ? html.length : parser.startIndex
      elements.push({ attributes: open.attributes, inner: html.slice(open.innerStart, innerEnd) })
      copiedTo = isImplied ? innerEnd : parser.endIndex + 1
      open = undefined
    },
  })
  parser.end(html)
  return { elements, rest: rest + html.slice(copiedTo) }
}

function slidesIn(html: string, position: Raw['position']): { rest: string; slides: RawSlide[] } {
  const { elements, rest } = cutSections(html)
  const slides = elements.flatMap(({ attributes, inner }) => {
    const stacked = slidesIn(inner, position)
    const isStack = stacked.slides.length > 0 && stacked.rest.trim() === ''
    return isStack ? stacked.slides : { attributes, blocks: [{ type: 'raw' as const, html: inner, position }] }
  })
  return { rest, slides }
}

/** Takes the hand-written slides out of the passthroughs that stand before the first heading. */
export function splitRawSlides(content: DraftBlock[]): { blocks: DraftBlock[]; rawSlides: RawSlide[] } {
  const rawSlides: RawSlide[] = []
  const blocks = content.flatMap((block) => {
    if (block.type !== 'raw' || block.roles?.includes('notes')) return block
    const { rest, slides } = slidesIn(block.html, block.position)
    if (slides.length === 0) return block
    rawSlides.push(...slides)
    return rest.trim() ? { ...block, html: rest } : []
  })
  return { blocks, rawSlides }
}
