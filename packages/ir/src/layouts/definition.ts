// What a layout role is. Backends draw any layout of these two kinds from its description, and know none by name.

interface Described {
  /** The role that asks for it. */
  role: string
  /** For editors, in Markdown. */
  about: string
}

/** A slide of two parts, in the middle of it: a very large headline, and the content below. */
export interface HeadlineLayout extends Described {
  kind: 'headline'
  /** As PowerPoint lists it. */
  name: string
  /** The title, or on a slide without one the first paragraph. */
  headline: {
    /** Which of the theme's styles for titles it has. */
    lettering: 'fact' | 'statement'
    /** It shrinks rather than wraps. */
    isOneLine: boolean
    /** What has the accent colour: all of it, or its strong and marked words. */
    accent: 'all' | 'emphasis'
  }
  /** Its size, and the space above it in ems. */
  content: { size: number; gap: number }
  /** `cover` is as on the theme's title slide. */
  align: 'center' | 'cover'
  /** The layout that a slide without a title gets instead. */
  withoutTitle?: HeadlineLayout
  /** The size of a paragraph that has the role itself, and is then set as a heading. */
  paragraphSize?: number
}

/** Those of the label and the heading are multiples of the text's. */
export interface PartSizes {
  text: number
  heading: number
  label: number
}

/** What makes one figure of a grid's parts. Their headings have one size, at which the widest is not broken. */
export interface Figure {
  /** An arrow to each part from the one before, a line with a dot for each, or a thin stroke between neighbours. */
  joint: 'arrow' | 'line' | 'divider'
  /** When its text is centred. `headings` is for parts that hold nothing else. */
  centres: 'always' | 'headings' | 'never'
  /** Names may wrap, and a short item of a list is one. Numbers stay on one line, and each part needs one. */
  headings: 'names' | 'numbers'
  /** From this many on, parts stand above and below one line by turns. So do fewer, if they would take two rows. */
  alternatesFrom?: number
}

/** Parts of one size, in rows. Each is an item of a list, or a block. Widths are in heights of the slide. */
export interface GridLayout extends Described {
  kind: 'grid'
  /** How many of `count` parts stand in a row of this width, if their headings need `ems`. */
  columns(count: number, width: number, ems: number): number
  /** For a part of this width, in one of so many rows. */
  sizes(width: number, rows: number): PartSizes
  /** Each part has the theme's box. */
  isBoxed: boolean
  figure?: Figure
}
