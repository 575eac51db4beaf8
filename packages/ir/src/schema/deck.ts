import * as z from 'zod/mini'
import { positionSchema } from './common.js'
import { inlines } from './inline.js'
import { slideSchema, stackSchema, transitionSchema } from './slide.js'

/** The version of the JSON format that this release writes. */
export const IR_VERSION = 1

const meta = z.strictObject({
  title: z.optional(z.string()),
  authors: z.array(z.strictObject({ name: z.string(), contact: z.optional(inlines) })),
  revision: z.optional(
    z.strictObject({ number: z.optional(z.string()), date: z.optional(z.string()), remark: z.optional(z.string()) }),
  ),
  language: z.optional(z.string()),
  direction: z.optional(z.enum(['ltr', 'rtl'])),
  description: z.optional(z.string()),
  keywords: z.optional(z.string()),
  copyright: z.optional(z.string()),
  applicationName: z.optional(z.string()),
  favicon: z.optional(z.string()),
  /** Where the page is published, and the picture for a link to it. */
  url: z.optional(z.string()),
  image: z.optional(z.string()),
})
/** What the deck says about itself. */
export type Meta = z.infer<typeof meta>

/** The portable themes. */
export const THEME_NAMES = ['light', 'dark', 'paper', 'contrast', 'night', 'poster', 'meadow'] as const

const brandFont = z.strictObject({
  /** The paths of font files, such as a regular and a bold one. They come before the families. */
  files: z.array(z.string()),
  families: z.array(z.string()),
})
const brand = z.strictObject({
  /** The colours are spelled as in CSS. */
  background: z.optional(z.string()),
  text: z.optional(z.string()),
  heading: z.optional(z.string()),
  accent: z.optional(z.string()),
  font: z.optional(brandFont),
  headingFont: z.optional(brandFont),
  codeFont: z.optional(brandFont),
})
/** The author's colours and fonts, which change the theme. */
export type Brand = z.infer<typeof brand>

/** The header attribute for each part of a brand. */
export const BRAND_ATTRIBUTES = {
  background: 'slides-background-color',
  text: 'slides-text-color',
  heading: 'slides-heading-color',
  accent: 'slides-accent-color',
  font: 'slides-font',
  headingFont: 'slides-heading-font',
  codeFont: 'slides-code-font',
} as const satisfies Record<keyof Brand, string>

export const PICTURE_MODES = ['scaled', 'original'] as const

const settings = z.strictObject({
  theme: z.optional(z.enum(THEME_NAMES)),
  brand: z.optional(brand),
  /** Width divided by height. */
  aspect: z.optional(z.number().check(z.minimum(0.25), z.maximum(4))),
  transition: z.optional(transitionSchema),
  slideNumbers: z.optional(z.boolean()),
  progress: z.optional(z.boolean()),
  footer: z.optional(inlines),
  logo: z.optional(z.string()),
  /** Takes the place of `logo` on a dark background. */
  logoOnDark: z.optional(z.string()),
  /** For the title slide. */
  titleLogos: z.optional(z.array(z.string())),
  /** `original` embeds large photos as they are. The default is to scale them down. */
  pictures: z.optional(z.enum(PICTURE_MODES)),
  /** The `window` of each link that leaves the talk and names none itself, such as `_blank`. */
  linkWindow: z.optional(z.string()),
  /** Milliseconds between automatic steps. */
  autoslide: z.optional(z.number().check(z.minimum(0))),
  loop: z.optional(z.boolean()),
  /** `false` turns the reading view off. */
  reading: z.optional(z.boolean()),
  /** The name of a highlight.js theme, or the path or URL of a stylesheet. */
  codeTheme: z.optional(z.string()),
})
/** The settings that mean the same on every backend. */
export type Settings = z.infer<typeof settings>

const resource = z.strictObject({ source: z.string(), position: z.optional(positionSchema) })

const insertion = z.strictObject({
  type: z.literal('raw'),
  /** In the page's head, before or after the slides, or at the end of the page. */
  place: z.enum(['head', 'beforeSlides', 'afterSlides', 'end']),
  /** The one backend that it is for. */
  backend: z.optional(z.string()),
  html: z.string(),
  position: z.optional(positionSchema),
})
/** The author's own markup for the page around the slides, from docinfo. */
export type Insertion = z.infer<typeof insertion>

/** The shape of a deck. `parseDeck` checks its sense too. */
export const deckSchema = z.strictObject({
  type: z.literal('deck'),
  version: z.literal(IR_VERSION),
  meta,
  settings,
  /** The header attributes that the author set, by lower-case name. A backend reads its own prefix. */
  attributes: z.record(z.string(), z.string()),
  attributePositions: z.optional(z.record(z.string(), positionSchema)),
  stylesheets: z.array(resource),
  scripts: z.array(resource),
  insertions: z.array(insertion),
  slides: z.array(z.discriminatedUnion('type', [slideSchema, stackSchema])),
  /** Where the source opens a block that it never closes. Notes after it may stand in the slides as that block's text. */
  unclosedBlock: z.optional(positionSchema),
  /** The marks of notes and hidden slides that had no effect, so that what they marked may stand in the slides. */
  lostMarks: z.optional(z.array(z.strictObject({ message: z.string(), position: z.optional(positionSchema) }))),
})
/** A whole talk, as plain JSON. */
export interface Deck extends z.infer<typeof deckSchema> {}
