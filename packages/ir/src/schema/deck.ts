import * as z from 'zod'
import { positionSchema } from './common.js'
import { inlines } from './inline.js'
import { slideSchema, stackSchema, transitionSchema } from './slide.js'

/** The version of the JSON format that this release writes. */
export const IR_VERSION = 1

const meta = z.strictObject({
  title: z.string().optional(),
  authors: z.array(z.strictObject({ name: z.string(), contact: inlines.optional() })),
  revision: z
    .strictObject({ number: z.string().optional(), date: z.string().optional(), remark: z.string().optional() })
    .optional(),
  language: z.string().optional(),
  direction: z.enum(['ltr', 'rtl']).optional(),
  description: z.string().optional(),
  keywords: z.string().optional(),
  copyright: z.string().optional(),
  applicationName: z.string().optional(),
  favicon: z.string().optional(),
})
/** What the deck says about itself. */
export type Meta = z.infer<typeof meta>

const settings = z.strictObject({
  theme: z.enum(['light', 'dark']).optional(),
  /** Width divided by height. */
  aspect: z.number().min(0.25).max(4).optional(),
  transition: transitionSchema.optional(),
  slideNumbers: z.boolean().optional(),
  progress: z.boolean().optional(),
  footer: inlines.optional(),
  logo: z.string().optional(),
  /** Milliseconds between automatic steps. */
  autoslide: z.number().min(0).optional(),
  loop: z.boolean().optional(),
  /** The name of a highlight.js theme, or the path or URL of a stylesheet. */
  codeTheme: z.string().optional(),
})
/** The settings that mean the same on every backend. */
export type Settings = z.infer<typeof settings>

const resource = z.strictObject({ source: z.string(), position: positionSchema.optional() })

const insertion = z.strictObject({
  type: z.literal('raw'),
  /** In the page's head, before or after the slides, or at the end of the page. */
  place: z.enum(['head', 'beforeSlides', 'afterSlides', 'end']),
  /** The one backend that it is for. */
  backend: z.string().optional(),
  html: z.string(),
  position: positionSchema.optional(),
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
  attributePositions: z.record(z.string(), positionSchema).optional(),
  stylesheets: z.array(resource),
  scripts: z.array(resource),
  insertions: z.array(insertion),
  slides: z.array(z.discriminatedUnion('type', [slideSchema, stackSchema])),
})
/** A whole talk, as plain JSON. */
export interface Deck extends z.infer<typeof deckSchema> {}
