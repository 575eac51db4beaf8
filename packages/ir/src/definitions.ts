import { COLOUR_ROLES } from './colour-roles.js'
import { ALIGNMENTS, SHARES } from './layout.js'
import { GRID_LAYOUTS, HEADLINE_LAYOUTS } from './layouts/index.js'
import { STEP_EFFECTS } from './schema/common.js'

/** What an attribute, option or role means, as an editor shows it. */
export interface Definition {
  /** A sentence or two, in Markdown. */
  about: string
  /** The words that it takes. */
  values?: readonly string[]
  /** It takes a file: from the deck's folder, or from `imagesdir`. */
  path?: 'file' | 'picture'
}

/** Definitions by name. */
export type Definitions = Readonly<Record<string, Definition>>

const LAYOUT_ROLES = {
  columns: 'On a slide or an open block: its `column` blocks stand side by side.',
  column: 'A block that stands beside others, inside `columns`.',
  'is-vcentered': 'With `columns`: they are centred from top to bottom.',
  wrap: 'With `columns`: they are as wide as their content, and wrap.',
  center: 'On a slide: all of it is centred.',
  stretch: 'An image, video or code block takes the height that is left.',
  'r-stack': "An open block's children lie on top of one another.",
  'r-fit-text': 'The text grows to the full width.',
  left: 'An image floats to the left.',
  right: 'It floats to the right.',
  small: 'Smaller text.',
  big: 'Larger text.',
  lead: 'A larger paragraph that opens the slide.',
}

/** The roles that every backend gives a meaning. */
export function describeRoles(): Definitions {
  const roles = [
    ...[...HEADLINE_LAYOUTS, ...GRID_LAYOUTS].map(({ role, about }) => [role, about]),
    ...Object.entries(LAYOUT_ROLES),
    ...[...SHARES].map(([name, share]) => [name, `A column that takes ${Math.round(share * 100)}% of the width.`]),
    ...[...ALIGNMENTS].map(([name, alignment]) => [name, `Aligns the lines: ${alignment}.`]),
    ...STEP_EFFECTS.map((name) => [name, 'With `%step`: what happens when the step is reached.']),
    ...[...COLOUR_ROLES.keys()].flatMap((name) => [
      [name, `Text in ${name}, in a shade that can be read on the slide.`],
      [`${name}-background`, `Text on a background of ${name}.`],
    ]),
  ]
  return Object.fromEntries(roles.map(([name, about]) => [name, { about }]))
}
