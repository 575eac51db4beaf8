import { onlyFigureOf } from './arrangement.js'
import type { Block } from './schema/block.js'
import type { Slide } from './schema/slide.js'
import { DIAGRAM_ZOOM } from './sizes.js'

/** How far a short slide grows into its room, under our own themes. */
export const GROWTH = {
  /** Few sizes of text, so that the slides of a talk still look alike. */
  scales: [1.24, 1.12],
  /** The part of the room that grown text may take. */
  mostHeight: 0.8,
  /** Beyond this, a photo would be blurred. */
  mostZoom: 3,
} as const

/** The sizes at which diagram engines set labels. Larger ones are the author's choice, and stay that much larger. */
const LABELS = { usual: 14, largest: 16 }

/**
 * How much larger than it was drawn a diagram is shown, if there is room. Alone on a slide of one of our themes, its
 * labels get the size of that theme's text. `own` is absent under someone else's design.
 */
export function diagramZoomOf(
  node: Block | undefined,
  { textSize = LABELS.usual }: { textSize?: number },
  own: { slide: Slide; textSize: number } | undefined,
): number {
  const isAlone = own && node && onlyFigureOf(own.slide) === node
  return isAlone ? own.textSize / Math.min(textSize, LABELS.largest) : DIAGRAM_ZOOM
}
