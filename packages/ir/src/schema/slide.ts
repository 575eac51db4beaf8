import * as z from 'zod'
import { blocks } from './block.js'
import { labelFields, ordinal, token } from './common.js'
import { inlines } from './inline.js'

const background = z.strictObject({
  /** Colour, gradient, size, position and repeat are CSS values. */
  color: z.string().optional(),
  gradient: z.string().optional(),
  image: z.string().optional(),
  /** The same film in one or more formats. */
  video: z.array(z.string()).optional(),
  iframe: z.string().optional(),
  size: z.string().optional(),
  position: z.string().optional(),
  repeat: z.string().optional(),
  opacity: z.number().min(0).max(1).optional(),
  transition: z.string().optional(),
  loop: z.boolean().optional(),
  muted: z.boolean().optional(),
  /** The iframe takes clicks. */
  interactive: z.boolean().optional(),
  /** Where its picture or film is named, when that is not at the slide's heading. */
  origin: labelFields.position,
})
/** What fills the window behind a slide. */
export type Background = z.infer<typeof background>

/** The ways in which one slide can give way to the next. */
export const TRANSITIONS = ['none', 'fade', 'slide', 'convex', 'concave', 'zoom'] as const
export const transitionSchema = z.enum(TRANSITIONS)

const autoAnimate = z.strictObject({
  /** Only neighbours of one group animate. */
  group: z.string().optional(),
  easing: z.string().optional(),
  /** In seconds. */
  duration: z.number().min(0).optional(),
  /** Whether content without a match fades. */
  unmatched: z.boolean().optional(),
  /** Do not animate from the slide before. */
  restart: z.boolean().optional(),
})

const footnote = z.strictObject({ type: z.literal('footnote'), number: ordinal, inlines })
/** A footnote, numbered within its slide. */
export interface Footnote extends z.infer<typeof footnote> {}

export const slideSchema = z.strictObject({
  type: z.literal('slide'),
  ...labelFields,
  id: token,
  /** The title slide also shows the deck's authors and revision. */
  kind: z.enum(['title', 'content']),
  title: inlines.optional(),
  subtitle: inlines.optional(),
  /** The title names the slide, but the audience does not see it. */
  titleHidden: z.boolean().optional(),
  titleRoles: z.array(token).optional(),
  /** It carries on from the slide before, after a page break. */
  continued: z.boolean().optional(),
  options: z.array(token).optional(),
  state: z.string().optional(),
  visibility: z.enum(['hidden', 'uncounted']).optional(),
  background: background.optional(),
  transition: z
    .strictObject({
      enter: transitionSchema.optional(),
      leave: transitionSchema.optional(),
      speed: z.enum(['default', 'fast', 'slow']).optional(),
    })
    .optional(),
  autoAnimate: autoAnimate.optional(),
  /** Milliseconds after which the talk moves on by itself. 0 waits for the speaker. */
  autoslide: z.number().min(0).optional(),
  /** Seconds that the speaker plans to spend here. */
  timing: z.number().min(0).optional(),
  /** How many key presses the slide takes before the next slide. */
  steps: z.int().min(0),
  blocks,
  /** For the speaker only. */
  notes: blocks,
  footnotes: z.array(footnote),
})
/** One screen of the talk. */
export interface Slide extends z.infer<typeof slideSchema> {}

export const stackSchema = z.strictObject({ type: z.literal('stack'), slides: z.array(slideSchema).min(1) })
/** Slides below one another. A backend with one direction plays them in order. */
export interface Stack extends z.infer<typeof stackSchema> {}
