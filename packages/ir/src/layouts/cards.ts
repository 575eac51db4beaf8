import type { GridLayout } from './definition.js'
import { evenColumns, sizeAt } from './spread.js'

/** In heights of the slide. */
const LEAST_WIDTH = 0.42
const MOST_COLUMNS = 4

export const cards = {
  kind: 'grid',
  role: 'cards',
  about: 'On a slide, an open block or a list: its blocks or items are cards of one size.',
  // Four in a row would be narrow, and leave the slide's height unused.
  columns: (count, width) => evenColumns(count, Math.min(width / LEAST_WIDTH, count === 4 ? 2 : MOST_COLUMNS)),
  sizes: (width) => ({ text: sizeAt(width, [0.25, 0.62], [LEAST_WIDTH, 0.88]), heading: 1.2, label: 1.9 }),
  isBoxed: true,
} as const satisfies GridLayout
