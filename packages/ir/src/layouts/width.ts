import { columnsOf } from '../layout.js'
import type { Deck } from '../schema/deck.js'
import type { Slide } from '../schema/slide.js'
import { type Node, visit } from '../traverse.js'

/** The width that a node has, in heights of its slide. */
export function widthOf(node: Node, slide: Slide, deck: Deck): number {
  let width = (deck.settings.aspect ?? 16 / 9) / (slide.background?.side ? 2 : 1)
  visit(slide, (each, ancestors) => {
    if (each !== node) return
    const path = [...ancestors, node]
    for (const [index, outer] of ancestors.entries()) {
      const rows = outer.type === 'slide' || outer.type === 'container' ? columnsOf(outer)?.rows : undefined
      for (const row of rows ?? []) {
        const column = row.find(({ block }) => block === path[index + 1])
        if (column) width *= column.share ?? 1 / row.length
      }
    }
  })
  return width
}
