// What the page tells the code that tags its PDF. Chromium passes on little of an element, but it does write the name
// of a figure. So an element that needs more is printed as a figure, whose name is the number of its hint.

export const HINT_PREFIX = 'crossdeck-hint-'

/** Where a cell stands in its table. */
export interface Cell {
  row: number
  column: number
  rows: number
  columns: number
  scope?: 'Row' | 'Column'
}

export interface Hint {
  /** One of PDF's structure types, or `Line` for a line of code. */
  type: string
  lang?: string
  alt?: string
  /** The words of a heading, of a link, or of a slide's hidden title. */
  title?: string
  /** Of a heading, as its author wrote it. */
  level?: number
  cell?: Cell
  /** The index of the printed page that this element is, or that its `box` is on. */
  page?: number
  /** The index of the slide that it is on. */
  slide?: number
  isBackground?: boolean
  /** Chromium prints what has a CSS filter as an untagged bitmap. This is its place, in points from the top left. */
  box?: { left: number; top: number; right: number; bottom: number }
  /** Of a list whose numbers a stylesheet counts, which Chromium does not tag. */
  isNumbered?: boolean
  /** Chromium tags no shape of an SVG. A shape with this is painted before or after them, and is taken out again. */
  edge?: 'start' | 'end'
}
