import { datesIn, SMALLEST_TABLE } from '@crossdeck/ir/internal'
import { all, create } from '../dom.js'
import type { Adjustments } from './fitting.js'
import { type Remedy, shrinkText } from './remedies.js'
import { largest } from './shrinking.js'

/** Marks the dates in a slide's tables, which `blocks/tables.css` then keeps on one line. */
export function markDates(slide: HTMLElement): void {
  // Nothing would make room for them there.
  if (slide.dataset.nofit !== undefined) return
  for (const table of all(slide, 'table.tableblock')) {
    for (const text of textsIn(table)) {
      // From the end, so that the earlier ones keep their places.
      for (const { start, end } of datesIn(text.data).reverse()) {
        const range = new Range()
        range.setStart(text, start)
        range.setEnd(text, end)
        range.surroundContents(create('span', { 'data-whole-date': '' }))
      }
    }
  }
}

const textsIn = (node: Node): Text[] =>
  [...node.childNodes].flatMap((child) => {
    if (child instanceof Text) return child
    return child instanceof HTMLElement && !child.matches('[data-whole-date], caption, pre, script, style, textarea')
      ? textsIn(child)
      : []
  })

/** A table that is too wide for its dates gets smaller than other text may. They are broken only if that is not enough. */
export const makeRoomForDates: Remedy = (fitting) => {
  const { content, edges, adjustments: before } = fitting
  if (!content?.querySelector('[data-whole-date]') || edges.excessWidth() === 0) return
  const fitsWith = (changes: Partial<Adjustments>) => {
    fitting.adjust({ ...before, ...changes })
    return edges.excessWidth() === 0
  }
  const isForLongWords = !fitsWith({ breaksDates: true }) && fitsWith({ breaksWords: true })
  if (isForLongWords) return shrinkText(fitting)
  largest(before.scale * SMALLEST_TABLE, before.scale, (scale) => fitsWith({ scale }))
  if (edges.excessWidth() === 0) return
  fitting.adjust({ ...before, breaksDates: true })
  shrinkText(fitting)
}
