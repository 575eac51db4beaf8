import { BRAND_ATTRIBUTES, type Deck, type RenderContext } from '@crossdeck/ir'
import { contrast, readColour } from '@crossdeck/ir/internal'
import type { MainColours } from './definition.js'
import { legibleOn } from './shades.js'

const PARTS = ['background', 'text', 'heading', 'accent'] as const
/** WCAG's AA. Headings count as large text. */
const LEAST_CONTRAST = { text: 4.5, heading: 3, accent: 4.5 }

/** The brand's colours as `#rrggbb`. One that is none is left out, and reported if there is a `warn`. */
export function readBrandColours(deck: Deck, warn?: RenderContext['warn']): Partial<MainColours> {
  const colours: Partial<MainColours> = {}
  for (const part of PARTS) {
    const written = deck.settings.brand?.[part]
    if (written === undefined) continue
    const colour = readColour(written)
    if (colour?.alpha === 1) colours[part] = colour.hex
    else {
      const name = BRAND_ATTRIBUTES[part]
      const guess = readColour(`#${written}`) && `; did you mean "#${written}"?`
      const wanted = colour ? 'a colour that is not transparent' : 'a colour such as #10302b, rgb(16 48 43) or navy'
      const message = `:${name}: takes ${wanted}, not "${written}"${guess ?? "; the theme's is used"}`
      warn?.('invalid-value', message, deck.attributePositions?.[name])
    }
  }
  return colours
}

/** Warns of each colour of the brand that is hard to read on the ground, and names one that would do. */
export function warnOfLowContrast(
  deck: Deck,
  given: Partial<MainColours>,
  ground: string,
  context: RenderContext,
): void {
  for (const part of ['text', 'heading', 'accent'] as const) {
    const colour = given[part]
    const least = LEAST_CONTRAST[part]
    if (!colour || contrast(colour, ground) >= least) continue
    const name = BRAND_ATTRIBUTES[part]
    const ratio = (Math.floor(contrast(colour, ground) * 10) / 10).toFixed(1)
    const message = `:${name}: ${colour} has a contrast of ${ratio} on ${ground}, and AA asks for ${least}; ${legibleOn(ground, colour, least)} would do`
    context.warn('low-contrast', message, deck.attributePositions?.[name])
  }
}
