// How large things are on every output, as multiples of the text around them.

/** The roles that make text smaller or larger. */
export const ROLE_SIZES: ReadonlyMap<string, number> = new Map(Object.entries({ small: 0.72, big: 1.4, lead: 1.3 }))

export const TEXT_SIZES = {
  heading: 1.5,
  subheading: 1.13,
  title: 0.87,
  caption: 0.7,
  code: 0.74,
  table: 0.83,
  admonition: 0.87,
  quote: 1.15,
  attribution: 0.75,
  callouts: 0.8,
  sources: 0.75,
  footnote: 0.56,
} as const

/** By Font Awesome's names. */
export const ICON_SIZES: ReadonlyMap<string, number> = new Map([
  ...Object.entries({ '2xs': 0.625, xs: 0.75, sm: 0.875, lg: 1.25, xl: 1.5, '2xl': 2 }),
  ...Array.from({ length: 10 }, (_, index) => [`${index + 1}x`, index + 1] as const),
])

/** Below this part of its size, code with long lines wraps instead. */
export const SMALLEST_CODE = 0.62

/** Diagram engines set text at about 14 pixels, and a slide at more than twice that. */
export const DIAGRAM_ZOOM = 2.2

/** In pixels. Text that would have to be smaller could not be read in a room, and goes on to another page. */
export const SMALLEST_TEXT = 13.5

/** The part of the slide's height that a line of `r-fit-text` may take. */
export const LARGEST_FITTED_TEXT = 0.6

/** In pixels: a chart's text, that of a chart which is narrower or lower than this or is crowded, and the least on screen. */
export const CHART_TEXT = { usual: 24, leastWidth: 700, leastHeight: 340, tight: 20, smallest: 18 } as const
