import type { Rgba } from '@crossdeck/ir'
import type { Box, Xml } from '@crossdeck/office/internal'
import type { State } from '../state.js'
import type { Definitions } from './markup.js'
import type { Point } from './paths.js'

/** One thing that is painted: an area, a line, a picture, or a line of text. */
export interface Mark {
  kind: 'area' | 'line' | 'picture' | 'text'
  element: Xml
  /** All that it paints on the slide. */
  box: Box
  /** Its edge, or for a line its course. */
  points: Point[]
  /** Its colours, but for a picture. A gradient counts as one. */
  colours: Rgba[]
  /** Where it is not its shape's, as for a paragraph that enters by itself. */
  click?: number
}

/** What the painting of one drawing knows. */
export interface Canvas extends State {
  definitions: Definitions
}
