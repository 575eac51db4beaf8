import type { Deck } from '../schema/deck.js'
import { slidesOf, visitBlocks } from '../traverse.js'

/** Whether a slide shows a chart. One in the notes is only a table. */
export function hasChart(deck: Deck): boolean {
  let isFound = false
  for (const { blocks } of slidesOf(deck))
    visitBlocks(blocks, ({ type }) => {
      isFound ||= type === 'chart'
    })
  return isFound
}
