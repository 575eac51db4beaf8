import type { Shape } from '@crossdeck/icons/internal'

/** A diagram, as its engine gets it. */
export interface DiagramJob {
  text: string
  layout?: string
  /** It is to be as Graphviz or PlantUML paints it, for a white page. */
  keepsPage?: boolean
  /** As `2031-12-24`, for a diagram that may show the date. */
  today?: string
  /** The icons that the text names, by their classes. */
  icons?: Record<string, Shape | undefined>
}

/** A diagram, drawn. */
export interface Drawing {
  /** A whole SVG document that needs no stylesheet, and cannot run anything. */
  svg: string
  /** In its own units, in which text is about 14 high. */
  width: number
  height: number
  /** That of most of its labels, in those units. */
  textSize?: number
  /** The author or the engine chose colours that assume a white page. Otherwise it is in the colours of `PALETTE`. */
  hasOwnColours: boolean
  /** Those own colours assume a dark page instead. */
  isDark?: boolean
  /** It has the page that its author chose, or none on purpose, and so needs no card. */
  hasOwnPage?: boolean
  /** How many of its parts are marked as steps. */
  parts?: number
  /** What the engine could not do. */
  warnings?: string[]
  /** A program on this machine may draw more of it. */
  isPartial?: boolean
}
