// What a slide says, before `layout/` makes the shapes of `placed.ts` from it.
// Lengths are in pixels, of which a 16:9 slide has 1280 by 720.

import type { Turn } from '@crossdeck/engines/internal/pictures'
import type { Alignment, Chart, Rgba, Slide, Step } from '@crossdeck/ir'
import type { Figure, Length, Words } from '@crossdeck/ir/internal'
import type { Box, ParagraphStyle, Xml } from '@crossdeck/office/internal'
import type { Scene } from './scene/scene.js'

/** One of the theme's colours by its name, or `#rrggbb`. */
export interface Colour {
  name: string
  alpha?: number
  /** From -1 for black to 1 for white. */
  brightness?: number
  /** A factor on its saturation. */
  saturation?: number
}

export type Link = ({ url: string } | { target: string }) & { tooltip?: string }

/** A step, as it bears on one shape or paragraph. */
export interface Cue extends Step {
  /** The step at which an effect that passes is over. */
  until: number
}

/** Which part of a picture that is cut stays, and where one that is whole stands: from 0 to 1, from the top left. */
export interface Focus {
  x: number
  y: number
}

/** A file in the package. An SVG has a PNG beside it, for readers that cannot draw it. */
export interface MediaFile {
  path: string
  fallback?: string
  /** What its shape must do to the stored pixels. The size is as it is seen, after that. */
  turn?: Turn
  width: number
  height: number
}

export interface RunStyle {
  isBold?: boolean
  isItalic?: boolean
  isUnderlined?: boolean
  isSmallCaps?: boolean
  isStruck?: boolean
  isMonospace?: boolean
  shift?: 'up' | 'down'
  colour?: Colour
  highlight?: string
  /** A factor on the paragraph's size. */
  size?: number
  link?: Link
  /** Present where it is not the deck's. */
  lang?: string
}

export interface Run extends RunStyle {
  /** `\n` is a line break. */
  text: string
  /** A formula, of which `text` is the plain spelling. Its size is in ems. */
  math?: { mathml: string; width: number; height: number }
  /** A formula that is written as ordinary runs starts here. `text` is that of all of them. */
  spells?: { mathml: string; text: string }
  /** PowerPoint has no pictures in text. The text is then blank, and the picture lies on it. */
  picture?: { file: MediaFile; alt: string; ems: number; link?: Link }
}

export interface Paragraph {
  /** In place of the template's. */
  bulletColour?: Colour
  runs: Run[]
  /** For each list that it is in, from the outermost: how many signs the longest number has, or 0 for bullets. */
  lists: readonly number[]
  /** `text` is a number that PowerPoint cannot count to. */
  bullet?: 'usual' | { character: string; font?: string } | { numbering: string; start: number } | { text: string }
  /** A factor on the size of its level. */
  size?: number
  /** It is one line, as large as its box is wide. */
  fillsWidth?: boolean
  /** The space above it, in ems. Without it, that is the template's. */
  gap?: number
  align?: Alignment
  /** When absent, the deck's. */
  direction?: Slide['direction']
  cues: Cue[]
  /** The ids that lead to it: its own, and those of the blocks around it. */
  ids?: readonly string[]
  /** It is a heading, which a page must not end with. */
  leads?: boolean
  /** For a line of code: the steps in which it is highlighted. 0 is the start. */
  lit?: { from: number; until: number }[]
}

/** How a block stands out. */
export interface Frame {
  fill?: Colour
  outline?: Colour
  outlineWidth?: number
  isDashed?: boolean
  /** A stroke along its left side, or along its top. */
  bar?: Colour
  topBar?: Colour
  /** The radius of its corners. */
  corner?: number
  /** In ems, where it is not the usual. */
  padding?: [across: number, down: number]
  /** It is an oval, with its text on one line in the middle. */
  isRound?: boolean
}

export interface Common {
  cues: Cue[]
  /** The author's `data-id`, by which Morph finds it on the next slide. */
  morphId?: string
  /** For what is not running text: the lists that it is in, as a paragraph has them. */
  lists?: readonly number[]
}
export interface TextItem extends Common {
  kind: 'text'
  paragraphs: Paragraph[]
  frame?: Frame
  isCode?: boolean
  /** Its lines get smaller rather than wrap. */
  keepsLines?: boolean
  /** It takes the height that a picture could. */
  isStretched?: boolean
  /** Behind the lines that a step highlights. */
  band?: Colour
}
export interface PictureItem extends Common {
  kind: 'picture'
  file: MediaFile
  alt: string
  /** The author's. */
  width?: Length
  height?: Length
  /** How much larger than its file it may be shown. */
  zoom: number
  align?: Alignment
  fill?: Colour
  link?: Link
  film?: { path: string; isAudio: boolean; loops: boolean; isMuted: boolean }
  /** As a paragraph has them. */
  ids?: readonly string[]
  /** It is cut to fill its box. */
  covers?: boolean
  focus?: Focus
  /** A formula, of which the picture is the fallback. */
  mathml?: string
  /** The author's words for the formula. */
  description?: string
  /** The parts of a drawing that come with steps, each a picture of the whole's size. `file` is then the rest. */
  layers?: {
    file: MediaFile
    /** Without one, it is more of the rest, which lies above a part. */
    step?: number
  }[]
  /** It is not cropped to fill a placeholder. */
  staysWhole?: boolean
  /** It is a QR code whose size the author has left to us. */
  mustScan?: boolean
  /** Numbered ovals on it. */
  marks?: (Focus & { fill: Colour; ink: Colour; cues: Cue[] })[]
}

export interface ChartItem extends Common, Pick<PictureItem, 'alt' | 'width' | 'height' | 'align' | 'ids'> {
  kind: 'chart'
  chart: Chart
  /** Puts the chart into the package, lettered for a box, and returns its path. */
  store(box: Box): string
  /** The step of each series or slice as PowerPoint counts them, if they come one by one. */
  partSteps?: number[]
}

export interface Cell {
  items: Item[]
  columnSpan: number
  rowSpan: number
  anchor: 'top' | 'middle' | 'bottom'
  fill?: Colour
}
export interface TableItem extends Common {
  kind: 'table'
  /** Each column's part of the width. Without them, the content decides. */
  shares?: number[]
  columns: number
  width?: Length
  /** A place that another cell spans is empty. */
  rows: (Cell | undefined)[][]
  headRows: number
  lines: { rows: boolean; columns: boolean; ends: boolean; sides: boolean }
}
export interface RowItem extends Common {
  kind: 'row'
  columns: { share?: number; items: Item[] }[]
  /** The layout's own columns, which it keeps to. */
  boxes?: Box[]
  isCentred?: boolean
}
/** Blocks in a frame, or on top of one another. */
export interface GroupItem extends Common {
  kind: 'group'
  items: Item[]
  frame?: Frame
  isPile?: boolean
}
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
/** Framed items of one size, in rows. */
export interface GridItem extends Common {
  kind: 'grid'
  items: Item[]
  columns: number
  isBoxed: boolean
  centresLastRow: boolean
  /** It runs the other way than its slide. */
  isTurned: boolean
  joints?: Joints
}
export type Item = TextItem | PictureItem | ChartItem | TableItem | RowItem | GroupItem | GridItem

export interface Backdrop {
  colour?: Colour
  gradient?: { degrees: number | undefined; stops: { at: number; colour: Colour }[] }
  picture?: {
    file: MediaFile
    covers: boolean
    focus?: Focus
    opacity: number
    side?: 'left' | 'right'
    isTransparent: boolean
    alt: string
  }
  /** Behind the text, where the picture is both light and dark. */
  scrim?: Colour
  /** What text stands on. Without it, that is the layout's ground. */
  paper?: Rgba
  isCalm?: boolean
  /** A background picture that the layout would cover, and that is all that the slide shows. */
  asContent?: MediaFile
}

/** Content for a placeholder that is made for it, such as an author's or a picture's. */
export interface Slot {
  place: Placeholder
  items: Item[]
}

export interface Logo {
  file: MediaFile
  /** The colours at its edges. */
  outline: string[]
}

/** What a slide says, before it has a place. */
export interface Content {
  slide: Slide
  scene: Scene
  words: Words
  title?: Run[]
  align?: Alignment
  slots: Slot[]
  /** On a cover or a section, it comes before the items, and keeps its place when they need another. */
  subtitle: Item[]
  items: Item[]
  footnotes: Paragraph[]
  footer?: Run[]
  date?: Run[]
  /** Those of the title slide, or else the one in the footer. */
  logos: Logo[]
  /** Present when the slide shows it. */
  number?: number
  isMirrored: boolean
  notes: Paragraph[]
}

/** How a template sets the paragraphs of one level. */
export interface Level extends ParagraphStyle {
  size: number
  isBold?: boolean
  isCapitals?: boolean
  font: string
  /** How much wider than Arial that may be. */
  fontWidth: number
  colour?: Xml
  /** Its letters are filled with a gradient, of which `colour` is the end. */
  isGradient?: boolean
}

/** A place that a layout offers. Its box is that of the text, inside the insets. */
export interface Placeholder {
  kind: 'title' | 'body' | 'picture' | 'footer' | 'number' | 'date' | 'other'
  attributes: Record<string, string>
  box: Box
  insets: [left: number, top: number, right: number, bottom: number]
  levels: Level[]
  /** Where its text stands in it: `t`, `ctr` or `b`. */
  anchor: string
  /** Its lines run up or down. */
  isVertical?: boolean
  fill?: Rgba
  /** Its name, and what it asks for while it is empty. */
  prompt: string
  /** The layout lacks it, so nothing is inherited. */
  isStandIn?: boolean
  /** The slide has it elsewhere than the layout. */
  isMoved?: boolean
}
