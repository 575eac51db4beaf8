// The model's part for grids whose parts are joined, such as by arrows.

import type { Figure } from '@crossdeck/ir/internal'
import type { Box } from '@crossdeck/office/internal'
import type { Colour } from './model.js'

/** How the parts of a grid are joined, and how their headings fit. */
export interface Joints {
  joint: Figure['joint']
  accent: Colour
  hairline: Colour
  /** The size of the parts' text, of which the gaps are multiples. */
  size: number
  /** At each side of a part, in ems. */
  padding: number
  /** A part's text stands halfway down its box. */
  isInMiddle: boolean
  /** Headings shrink until each is one line, and not only until no word is broken. */
  isOneLine: boolean
  /** The parts stand above and below one line by turns. */
  alternates: boolean
  /** They lead downwards, in one column. */
  isUpright: boolean
}

/** A line from one corner of its box to the other. */
export interface Connector {
  colour: Colour
  width: number
  /** An arrow is glued to the shapes that have these very boxes. It bends if they are not level. */
  ends?: { from: Box; to: Box }
}
