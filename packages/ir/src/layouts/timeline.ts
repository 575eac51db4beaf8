import type { GridLayout } from './definition.js'
import { evenColumns, sizeAt } from './spread.js'

/** In heights of the slide. */
const LEAST_WIDTH = 0.26
const MOST_COLUMNS = 6
/** So many dates go downwards in a space that is higher than it is wide. */
const MOST_UPRIGHT = 6

export const timeline = {
  kind: 'grid',
  role: 'timeline',
  about: 'On a description list, a slide or an open block: the terms are dates along a line, with their texts.',
  columns: (count, width) =>
    width < 1 && count <= MOST_UPRIGHT ? 1 : evenColumns(count, Math.min(width / LEAST_WIDTH, MOST_COLUMNS)),
  sizes: (width) => ({ text: sizeAt(width, [0.25, 0.62], [0.52, 0.85]), heading: 1.35, label: 1.35 }),
  isBoxed: false,
  figure: { joint: 'line', centres: 'never', headings: 'names', alternatesFrom: 6 },
} as const satisfies GridLayout
