// The deck's colours and fonts, as far as they are the author's choice and can be read.
import { type Brand, contrastOf, type Rgba } from '@crossdeck/ir'
import { colourRoleOf, fromHex, toHex, WHITE } from '@crossdeck/ir/internal'
import { named } from '@crossdeck/office/internal'
import type { Survey } from './slide.js'
import { usualColourOf, usualOf } from './text/accents.js'
import { isSerif } from './text/fonts.js'
import type { Run } from './text/read.js'
import { runsOf } from './title.js'

/** What WCAG AA asks of text, and so a build. */
const LEAST_CONTRAST = 4.5
const ACCENTS = ['accent1', 'accent2', 'tx2', 'accent3', 'accent4', 'accent5', 'accent6']

function fontOf(runs: Run[]): Brand['font'] {
  // A theme sets the weight itself.
  const name = usualOf(runs, ({ font }) => font)?.replace(/ (?:light|medium|semibold|bold|regular|\(\w+\))$/i, '')
  return name ? { files: [], families: isSerif(name) ? [name, 'serif'] : [name] } : undefined
}

/** `surveys` are of the slides that have the deck's usual background, which is `paper`. */
export function readBrand(surveys: Survey[], paper: Rgba): Brand {
  const titles = surveys.flatMap(({ title }) => (title ? runsOf(title) : []))
  const prose = surveys
    .flatMap(({ things }) => things.filter(({ role }) => role === 'prose' || role === 'label').flatMap(runsOf))
    .filter((run) => !run.isMonospace && !run.link)
  const isLegible = (colour: Rgba) => contrastOf(fromHex(toHex(colour)), paper) >= LEAST_CONTRAST
  // Black, white and grey are what any theme has.
  const isColourful = ([red, green, blue]: Rgba) => Math.max(red, green, blue) - Math.min(red, green, blue) > 0.12
  const own = (hex: string | undefined) =>
    hex && isLegible(fromHex(hex)) && isColourful(fromHex(hex)) ? hex : undefined
  const palette = surveys[0]?.state.sheet.theme.palette
  const accent =
    palette && ACCENTS.map((name) => named(name, palette)).find((colour) => isLegible(colour) && colourRoleOf(colour))
  const [font, headingFont] = [fontOf(prose), fontOf(titles)]
  const text = own(usualColourOf(prose))
  return {
    // A theme takes text that is not quite dark for a sign of a dark background, unless it is told otherwise.
    background: text || contrastOf(paper, WHITE) > 1.03 ? toHex(paper) : undefined,
    text,
    heading: own(usualColourOf(titles)),
    accent: accent && toHex(accent),
    font,
    headingFont: headingFont?.families[0] === font?.families[0] ? undefined : headingFont,
  }
}
