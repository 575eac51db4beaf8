import * as z from 'zod/mini'
import { labelFields, linkFields, mathFields, ordinal, pictureFields, stepFields, token } from './common.js'

export const inlineSchema: z.ZodMiniType<Inline> = z.lazy(() =>
  z.discriminatedUnion('type', [
    text,
    span,
    link,
    xref,
    anchor,
    inlineImage,
    icon,
    keys,
    button,
    menu,
    lineBreak,
    inlineMath,
    footnoteRef,
    callout,
    rawInline,
  ]),
)
export const inlines = z.array(inlineSchema)

const text = z.strictObject({ type: z.literal('text'), value: z.string() })
/** Plain, unescaped text. */
export interface Text extends z.infer<typeof text> {}

const hexColour = z.string().check(z.regex(/^#[0-9a-f]{6}$/i, 'expected a colour such as #00bb00'))
const terminalStyle = z.strictObject({
  color: z.optional(hexColour),
  backgroundColor: z.optional(hexColour),
  isBold: z.optional(z.boolean()),
  isItalic: z.optional(z.boolean()),
  isUnderlined: z.optional(z.boolean()),
  isStruck: z.optional(z.boolean()),
})

const span = z.strictObject({
  type: z.literal('span'),
  ...stepFields,
  format: z.optional(z.enum(['strong', 'emphasis', 'code', 'mark', 'superscript', 'subscript', 'deleted'])),
  /** How a terminal showed it. That counts only for a span that stands directly in a code block. */
  terminal: z.optional(terminalStyle),
  inlines,
})
/** A run of text with a format, roles or a step. */
export interface Span extends z.infer<typeof span> {}

const link = z.strictObject({
  type: z.literal('link'),
  ...stepFields,
  ...linkFields,
  tooltip: z.optional(z.string()),
  /** Present when it leads to another AsciiDoc file, whose page `url` guesses. */
  deck: z.optional(
    z.strictObject({
      /** Relative to the base folder. */
      file: z.string(),
      id: z.optional(z.string()),
      /** The author gave no text, so the target's title may take the place of the link's. */
      takesTitle: z.optional(z.boolean()),
    }),
  ),
  inlines,
})
/** A link that leaves the deck. */
export interface Link extends z.infer<typeof link> {}

const xref = z.strictObject({
  type: z.literal('xref'),
  ...stepFields,
  target: token,
  /** It leads to a formula and the author gave no text, so the formula's number may take the place of the link's. */
  takesNumber: z.optional(z.boolean()),
  inlines,
})
/** A link to the id of a slide, or of anything on one. */
export interface Xref extends z.infer<typeof xref> {}

const anchor = z.strictObject({ type: z.literal('anchor'), ...labelFields, id: token })
/** An invisible place to link to. */
export interface Anchor extends z.infer<typeof anchor> {}

const inlineImage = z.strictObject({
  type: z.literal('inlineImage'),
  ...stepFields,
  ...pictureFields,
  tooltip: z.optional(z.string()),
})
/** A picture in a line of text. */
export interface InlineImage extends z.infer<typeof inlineImage> {}

const icon = z.strictObject({
  type: z.literal('icon'),
  ...stepFields,
  /** A Font Awesome name, of version 4 or later. */
  name: z.string(),
  set: z.optional(z.enum(['solid', 'regular', 'brands'])),
  /** Such as `2x`, `fw` or `rotate-90`. */
  modifiers: z.optional(z.array(token)),
  tooltip: z.optional(z.string()),
})
/** A named symbol. */
export interface Icon extends z.infer<typeof icon> {}

const keys = z.strictObject({ type: z.literal('keys'), keys: z.array(z.string()) })
/** Keys that are pressed together. */
export interface Keys extends z.infer<typeof keys> {}

const button = z.strictObject({ type: z.literal('button'), inlines })
/** The label of a button in some user interface. */
export interface Button extends z.infer<typeof button> {}

const menu = z.strictObject({ type: z.literal('menu'), path: z.array(z.string()) })
/** The way through a menu, outermost first. */
export interface Menu extends z.infer<typeof menu> {}

const lineBreak = z.strictObject({ type: z.literal('lineBreak') })
/** A forced end of line. */
export interface LineBreak extends z.infer<typeof lineBreak> {}

const inlineMath = z.strictObject({ type: z.literal('inlineMath'), ...labelFields, ...mathFields })
/** A formula in a line of text. */
export interface InlineMath extends z.infer<typeof inlineMath> {}

const footnoteRef = z.strictObject({ type: z.literal('footnoteRef'), number: ordinal })
/** Cites one of its slide's footnotes. */
export interface FootnoteRef extends z.infer<typeof footnoteRef> {}

const callout = z.strictObject({ type: z.literal('callout'), number: z.int().check(z.minimum(0)) })
/** A numbered mark in code, which a callout list explains. */
export interface Callout extends z.infer<typeof callout> {}

const rawInline = z.strictObject({ type: z.literal('rawInline'), html: z.string() })
/** Markup from a passthrough. Often one tag, with its partner in a later node. */
export interface RawInline extends z.infer<typeof rawInline> {}

/** Anything that can stand in a line of text. */
export type Inline =
  | Text
  | Span
  | Link
  | Xref
  | Anchor
  | InlineImage
  | Icon
  | Keys
  | Button
  | Menu
  | LineBreak
  | InlineMath
  | FootnoteRef
  | Callout
  | RawInline
