// Content in its boxes, as `layout/` hands it to `write/`.

import type { Box } from '@crossdeck/office/internal'
import type {
  Cell,
  ChartItem,
  Colour,
  Common,
  Content,
  Frame,
  Level,
  Paragraph,
  PictureItem,
  Placeholder,
  TableItem,
} from './model.js'

/** A paragraph with its measures. */
export interface SetParagraph extends Paragraph {
  /** From 0. */
  level: number
  style: Level
  fontSize: number
  before: number
  after: number
  margin: number
  hang: number
}

interface Placed extends Common {
  box: Box
  /** The same for all the parts of one panel. */
  panel?: object
}
export interface TextShape extends Placed {
  kind: 'text'
  paragraphs: SetParagraph[]
  padding: [across: number, down: number]
  frame?: Frame
  placeholder?: Placeholder
  /** Where its text stands, if not as in the placeholder. */
  anchor?: string
  /** Its text's colour, where the inherited one could not be read. */
  ink?: Colour
  isSlideNumber?: boolean
  /** What a screen reader says in place of its text. */
  description?: string
  /** It is there only for the outline and for screen readers. */
  isHidden?: boolean
}
export interface PictureShape extends Placed, Omit<PictureItem, 'width' | 'height' | 'zoom'> {
  /** The MathML of a formula with steps, whose pile of pictures starts here. */
  spells?: string
  fontSize?: number
  opacity?: number
  placeholder?: Placeholder
}
export interface ChartShape extends Placed, Omit<ChartItem, 'width' | 'height'> {}
export interface PanelShape extends Placed {
  kind: 'panel'
  frame: Frame
}
export interface TableShape extends Placed, Pick<TableItem, 'lines' | 'headRows'> {
  kind: 'table'
  widths: number[]
  heights: number[]
  padding: [across: number, down: number]
  rows: ((Cell & { paragraphs: SetParagraph[] }) | undefined)[][]
}
export interface GroupShape extends Placed {
  kind: 'group'
  shapes: Shape[]
}
/** A line from one corner of its box to the other. */
export interface Connector {
  colour: Colour
  width: number
  /** An arrow is glued to the shapes that have these very boxes. It bends if they are not level. */
  ends?: { from: Box; to: Box }
}
export interface ConnectorShape extends Placed, Connector {
  kind: 'connector'
}
export type Shape = TextShape | PictureShape | ChartShape | PanelShape | ConnectorShape | TableShape | GroupShape

/** One slide of the file. A long slide of the deck has several. */
export interface Page {
  content: Content
  shapes: Shape[]
  isFirst: boolean
  /** The shapes of our own layout would be in its way. */
  hidesLayoutShapes: boolean
}
