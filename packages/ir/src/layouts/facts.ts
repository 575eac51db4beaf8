import type { GridLayout } from './definition.js'
import { evenColumns, sizeAt } from './spread.js'

/** In heights of the slide: for any part, and for each em of the longest figure. */
const LEAST_WIDTH = 0.33
const WIDTH_PER_EM = 0.075
/** However long they are, three figures share a wide slide. */
const ENOUGH_WIDTH = 0.58
/** The figures of all rows together are at most this many times as high as a label. */
const MOST_HEIGHT = 6.6
const MOST_COLUMNS = 5

export const facts = {
  kind: 'grid',
  role: 'facts',
  about: 'On a description list, a slide or an open block: the terms are large figures, each above its label.',
  columns(count, width, ems) {
    const needed = Math.min(Math.max(ems * WIDTH_PER_EM, LEAST_WIDTH), ENOUGH_WIDTH)
    return evenColumns(count, Math.min(width / needed, MOST_COLUMNS))
  },
  sizes: (width, rows) => ({
    text: sizeAt(width, [0.33, 0.68], [0.9, 0.85]),
    heading: Math.max(Math.min(sizeAt(width, [0.6, 3.6], [1.7, 5.6]), MOST_HEIGHT / rows), 1.5),
    label: 1,
  }),
  isBoxed: false,
  figure: { joint: 'divider', centres: 'always', headings: 'numbers' },
} as const satisfies GridLayout
