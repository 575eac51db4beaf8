// What a theme is. Lengths are pixels of a slide that is 720 high, and colours are `#rrggbb`.
import type { FontFacts } from '@crossdeck/fonts/internal'
import type { Admonition, Scheme } from '@crossdeck/ir'

/** The kinds of token that have a colour of their own in a listing. */
export type TokenKind = 'comment' | 'keyword' | 'string' | 'number' | 'name' | 'type' | 'deletion'

/** The colours that a theme or a brand chooses. All others follow from them. */
export interface MainColours {
  background: string
  text: string
  /** Without one, headings have the text's. */
  heading?: string
  /** Links, bullets, rules and the progress bar. */
  accent: string
}

/** All the colours for one ground. */
export interface Colours extends MainColours {
  code: Record<'background' | 'text' | TokenKind, string>
  admonitions: Record<Admonition['kind'], string>
}

/** One of the author's font files. */
export interface FontFile extends FontFacts {
  source: string
}

export interface Font {
  /** In the order in which a browser tries them, after the files. */
  families: string[]
  files?: FontFile[]
  /** What a PowerPoint file names. It holds no fonts, so a theme takes one that comes with Office. */
  office: string
}

/** How a title is set. */
export interface Lettering {
  /** As a multiple of the text's size. */
  size: number
  weight: number
  /** From one line to the next, and between letters, in ems. */
  leading: number
  tracking: number
  isCapitals?: boolean
  isItalic?: boolean
}

/** A shape in the accent colour, behind the text. It may reach beyond the slide, into a window of another shape. */
export type Ornament = {
  /** Of a box's corner or a circle's centre. `x` counts from the side where lines start, or else from the other. */
  x: number
  y: number
  isFromEnd?: boolean
  opacity?: number
  /** The width of its outline. Without one it is filled. */
  stroke?: number
} & (
  | { shape: 'circle'; radius: number }
  /** Without a width it ends as far from the slide's edge as it starts. */
  | { shape: 'box'; width?: number; height: number }
)

/** The design of the title slide, or of a section's. */
export interface Opening {
  /** The accent, or the theme's dark colours. Without one it has the ground of any slide. */
  ground?: 'accent' | 'dark'
  align: 'start' | 'center'
  place: 'middle' | 'foot'
  /** A stroke above the title. */
  bar?: { width: number; height: number }
  ornaments?: Ornament[]
  /** The part of the width that the text leaves to them, on the side where lines end. */
  reserve?: number
}

/** A theme as it is written down. */
export interface Design {
  scheme: Scheme
  /** The other scheme's are for a dark title slide, and for code on a slide with a background of its own. */
  colours: Record<Scheme, MainColours>
  /** The colours of a chart after the accent, where the usual ones would clash. */
  series?: readonly string[]
  /** How much of the text's colour is in less important text, and in lines. */
  shades: { muted: number; rule: number }
  /** The contrast that derived colours are given. */
  leastContrast: number
  fonts: Record<'text' | 'heading' | 'code', Font>
  text: { size: number; leading: number }
  /** For the title of each kind of slide. */
  titles: Record<'content' | 'title' | 'section' | 'fact' | 'statement', Lettering>
  openings: Record<'title' | 'section', Opening>
  /** A line below the title of an ordinary slide. */
  titleRule?: { height: number; isAccent?: boolean }
  cards: 'filled' | 'outlined' | 'ruled'
  /** The radius of boxes, in ems. */
  corner: number
  /** A short slide is set larger and in the middle, and a lone picture takes the room. Every built-in theme has it. */
  fillsRoom: boolean
}

/** A theme for one deck: with its brand, and with all colours worked out. */
export interface Theme extends Design {
  name: string
  colours: Record<Scheme, Colours>
  /** For the parts of a chart. White text can be read on each. */
  series: readonly string[]
}
