import * as z from 'zod/mini'
import { MOST_GRID_COLUMNS } from '../layouts/spread.js'
import { LANGUAGE_TAG } from '../words/tags.js'

export const token = z.string().check(z.regex(/^\S+$/, 'expected one word, without white space'))
export const ordinal = z.int().check(z.minimum(1))

export const positionSchema = z.strictObject({
  /** Relative to the deck's base folder, with forward slashes. */
  file: z.string(),
  line: z.optional(ordinal),
})
/** Where in the source something stands. */
export type Position = z.infer<typeof positionSchema>

/** What can happen to a node when its step is reached. Without an effect, it fades in. */
export const STEP_EFFECTS = [
  'fade-in',
  'fade-out',
  'fade-up',
  'fade-down',
  'fade-left',
  'fade-right',
  'fade-in-then-out',
  'fade-in-then-semi-out',
  'current-visible',
  'semi-fade-out',
  'grow',
  'shrink',
  'zoom-in',
  'strike',
  'highlight-red',
  'highlight-green',
  'highlight-blue',
  'highlight-current-red',
  'highlight-current-green',
  'highlight-current-blue',
  'custom',
] as const

export const stepSchema = z.strictObject({
  /** From 1 to the slide's `steps`. Nodes that share an index change together. */
  index: ordinal,
  effect: z.optional(z.enum(STEP_EFFECTS)),
})
/** The key press at which a node appears or changes. */
export type Step = z.infer<typeof stepSchema>

/** How many parts stand in a row, where a role such as `cards` makes a grid. */
export const cols = z.optional(ordinal.check(z.maximum(MOST_GRID_COLUMNS)))

/** The way that text runs. Where a node has none, it is that of the node around it, or else the deck's. */
export const direction = z.optional(z.enum(['ltr', 'rtl']))

/** The language of the text. Where a node has none, it is that of the node around it, or else the deck's. */
export const lang = z.optional(z.string().check(z.regex(LANGUAGE_TAG, 'expected a language tag, such as fr or pt-BR')))

/** The fields that slides, blocks and most inlines share. */
export const labelFields = {
  /** Unique in the deck. */
  id: z.optional(token),
  roles: z.optional(z.array(token)),
  /** The author's `data-*` attributes, without the prefix. */
  data: z.optional(z.record(z.string().check(z.regex(/^[a-z0-9_.:-]+$/)), z.string())),
  position: z.optional(positionSchema),
}

export const stepFields = { ...labelFields, step: z.optional(stepSchema) }

export const linkFields = {
  url: z.string(),
  /** The window to open, such as `_blank`. */
  window: z.optional(z.string()),
  /** Whether to open it over the slide. When absent, the deck's setting decides. */
  preview: z.optional(z.boolean()),
}

export const sizeFields = {
  /** A number of pixels, or a length with its unit. */
  width: z.optional(z.string()),
  height: z.optional(z.string()),
}

export const pictureFields = {
  ...sizeFields,
  /** A URL, or a path relative to the base folder. */
  source: z.string(),
  /** Absent when the author gave none. */
  alt: z.optional(z.string()),
  link: z.optional(z.strictObject(linkFields)),
  /** How an SVG file becomes part of the page, when not as a plain picture. */
  svg: z.optional(z.enum(['inline', 'interactive'])),
  /** A click enlarges the picture. */
  lightbox: z.optional(z.boolean()),
  /** What shows through where the picture is transparent. */
  backgroundColor: z.optional(z.string()),
}

export const mathFields = {
  notation: z.enum(['latex', 'asciimath']),
  formula: z.string(),
  /** How it is said. Screen readers get this in place of the formula. */
  alt: z.optional(z.string()),
}
