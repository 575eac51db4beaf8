import { contrastOf, type Inline, type Rgba, type Span } from '@crossdeck/ir'
import { fromHex, isDark, toHex, withLightness } from '@crossdeck/ir/internal'

export type TerminalStyle = NonNullable<Span['terminal']>

/** The least favourable backgrounds that listings commonly have. */
const PAPERS = { light: fromHex('#ececec'), dark: fromHex('#333333') }
const LEAST_CONTRAST = 4.5
const LIGHTNESS_STEP = 0.02

export const terminalStyleOf = (node: Inline): TerminalStyle | undefined =>
  node.type === 'span' ? node.terminal : undefined

/** The same hue, only as much lighter or darker as it must be. */
function legibleOn(paper: Rgba, colour: Rgba): Rgba {
  const step = isDark(paper) ? LIGHTNESS_STEP : -LIGHTNESS_STEP
  let shade = colour
  for (let count = 1; contrastOf(shade, paper) < LEAST_CONTRAST && count * LIGHTNESS_STEP <= 1; count++)
    shade = withLightness(colour, (lightness) => lightness + count * step)
  return shade
}

/** The colour for a terminal's text on a light or a dark listing, as `#rrggbb`. Without one, it is the listing's own. */
export function terminalInk({ color, backgroundColor }: TerminalStyle, tone: 'light' | 'dark'): string | undefined {
  const paper = backgroundColor ? fromHex(backgroundColor) : PAPERS[tone]
  if (color) return toHex(legibleOn(paper, fromHex(color)))
  return backgroundColor && (isDark(paper) ? '#ffffff' : '#000000')
}
