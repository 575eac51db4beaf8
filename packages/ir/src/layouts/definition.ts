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

/** Boxes of one size, in rows. Each holds a part: an item of a list, or a block. */
export interface GridLayout extends Described {
  kind: 'grid'
  /** How many of `count` parts stand in a row that is `width` slide heights wide. */
  columns(count: number, width: number): number
  /** Those of the label and the heading are multiples of the text's. */
  sizes: { text: number; heading: number; label: number }
}
