import { all } from '../dom.js'
import type { Edges, Space } from './edges.js'
import { boxAround, fontSizeOf, piecesOf } from './pieces.js'
import { largest, resize } from './shrinking.js'

/** The part of a crowded slide's height that its headings may take, when there is content below them. */
const SHARE = 0.2
const SMALLEST = 0.4

/** Under a framework's look a title can be very large. On a slide that does not fit, it gives way too. */
export function fitHeadings(slide: HTMLElement, { width, height }: Space, smallest: number, edges: Edges): void {
  const headings = all(slide, ':scope > :is(h1, h2, h3, .byline, .revision)')
  if (headings.length === 0) return
  const hasContent = slide.querySelector('.slide-content') !== null
  const least = Math.min(1, Math.max(SMALLEST, smallest / Math.min(...headings.map(fontSizeOf))))
  largest(least, 1, (factor) => {
    resize(headings, factor)
    const { left, top, right, bottom } = boxAround(headings.flatMap((heading) => piecesOf(heading, slide)))
    const isModest = hasContent && bottom - top <= height * SHARE * (slide.dataset.layout === 'title' ? 2.5 : 1)
    return left > -2 && right < width + 2 && (isModest || edges.excess() <= 0)
  })
}
