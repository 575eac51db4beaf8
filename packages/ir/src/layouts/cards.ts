import type { GridLayout } from './definition.js'

/** In heights of the slide. */
const LEAST_WIDTH = 0.42
const MOST_COLUMNS = 4

export const cards = {
  kind: 'grid',
  role: 'cards',
  about: 'On a slide, an open block or a list: its blocks or items are cards of one size.',
  columns(count, width) {
    const most = Math.min(Math.max(Math.floor(width / LEAST_WIDTH), 1), MOST_COLUMNS)
    // Four in a row would be narrow, and leave the slide's height unused.
    const rows = Math.max(Math.ceil(count / most), count === 4 ? 2 : 1)
    return Math.ceil(count / rows)
  },
  sizes: { text: 0.88, heading: 1.2, label: 1.9 },
} as const satisfies GridLayout
