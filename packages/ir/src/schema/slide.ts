import * as z from 'zod/mini'
import { blocks } from './block.js'
import { cols, direction, labelFields, lang, ordinal, token } from './common.js'
import { inlines } from './inline.js'

const background = z.strictObject({
  /** Colour, gradient, size, position and repeat are CSS values. */
  color: z.optional(z.string()),
  gradient: z.optional(z.string()),
  image: z.optional(z.string()),
  /** The same film in one or more formats. */
  video: z.optional(z.array(z.string())),
  iframe: z.optional(z.string()),
  /** What it shows, for those who cannot see it. Without this, it is decoration. */
  alt: z.optional(z.string()),
  /** The picture or film takes this half of the slide, and the content the other. */
  side: z.optional(z.enum(['left', 'right'])),
  size: z.optional(z.string()),
  position: z.optional(z.string()),
  repeat: z.optional(z.string()),
  opacity: z.optional(z.number().check(z.minimum(0), z.maximum(1))),
  transition: z.optional(z.string()),
  loop: z.optional(z.boolean()),
  muted: z.optional(z.boolean()),
  /** The iframe takes clicks. */
  interactive: z.optional(z.boolean()),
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
  group: z.optional(z.string()),
  easing: z.optional(z.string()),
  /** In seconds. */
  duration: z.optional(z.number().check(z.minimum(0))),
  /** Whether content without a match fades. */
  unmatched: z.optional(z.boolean()),
  /** Do not animate from the slide before. */
  restart: z.optional(z.boolean()),
})

const footnote = z.strictObject({ type: z.literal('footnote'), number: ordinal, direction, inlines })
/** A footnote, numbered within its slide. */
export interface Footnote extends z.infer<typeof footnote> {}

export const slideSchema = z.strictObject({
  type: z.literal('slide'),
  ...labelFields,
  id: token,
  /** The title slide also shows the deck's authors and revision. */
  kind: z.enum(['title', 'content']),
  title: z.optional(inlines),
  subtitle: z.optional(inlines),
  direction,
  lang,
  titleDirection: direction,
  subtitleDirection: direction,
  /** The title names the slide, but the audience does not see it. */
  titleHidden: z.optional(z.boolean()),
  titleRoles: z.optional(z.array(token)),
  /** It carries on from the slide before, after a page break. */
  continued: z.optional(z.boolean()),
  options: z.optional(z.array(token)),
  cols,
  state: z.optional(z.string()),
  visibility: z.optional(z.enum(['hidden', 'uncounted'])),
  /** It is hidden because it is a solution, and stays so even where hidden slides are shown. */
  isSolution: z.optional(z.boolean()),
  background: z.optional(background),
  transition: z.optional(
    z.strictObject({
      enter: z.optional(transitionSchema),
      leave: z.optional(transitionSchema),
      speed: z.optional(z.enum(['default', 'fast', 'slow'])),
    }),
  ),
  autoAnimate: z.optional(autoAnimate),
  /** Milliseconds after which the talk moves on by itself. 0 waits for the speaker. */
  autoslide: z.optional(z.number().check(z.minimum(0))),
  /** Seconds that the speaker plans to spend here. */
  timing: z.optional(z.number().check(z.minimum(0))),
  /** How many key presses the slide takes before the next slide. */
  steps: z.int().check(z.minimum(0)),
  blocks,
  /** For the speaker only. */
  notes: blocks,
  footnotes: z.array(footnote),
  /** In place of the deck's. An empty one means none. */
  footer: z.optional(inlines),
})
/** One screen of the talk. */
export interface Slide extends z.infer<typeof slideSchema> {}

export const stackSchema = z.strictObject({
  type: z.literal('stack'),
  slides: z.array(slideSchema).check(z.minLength(1)),
})
/** Slides below one another. A backend with one direction plays them in order. */
export interface Stack extends z.infer<typeof stackSchema> {}
