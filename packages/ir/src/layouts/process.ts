import type { GridLayout } from './definition.js'
import { evenColumns, sizeAt } from './spread.js'

/** In heights of the slide. Six stages have that on a 4:3 slide. */
const LEAST_WIDTH = 0.22
const MOST_COLUMNS = 6
/** So many stages go downwards where one row cannot hold them. */
const MOST_UPRIGHT = 5

export const processLayout = {
  kind: 'grid',
  role: 'process',
  about: 'On a list, a slide or an open block: its items are stages in a row, joined by arrows.',
  columns(count, width) {
    const columns = evenColumns(count, Math.min(width / LEAST_WIDTH, MOST_COLUMNS))
    return columns < count && count <= MOST_UPRIGHT ? 1 : columns
  },
  sizes: (width) => ({ text: sizeAt(width, [0.25, 0.58], [0.6, 0.8]), heading: 1.3, label: 1.6 }),
  isBoxed: true,
  figure: { joint: 'arrow', centres: 'headings', headings: 'names' },
} as const satisfies GridLayout
