import { BRAND_ATTRIBUTES, type Brand, type Deck, type RenderContext, type Scheme } from '@crossdeck/ir'
import { SERIES } from '@crossdeck/ir/internal'
import { readBrandColours, warnOfLowContrast } from './brand-colours.js'
import { readBrandFonts } from './brand-fonts.js'
import { branded, completed, schemeWith } from './colours.js'
import type { Design, MainColours, Opening, Theme } from './definition.js'
import { seriesFrom } from './drawings.js'
import { legiblePart } from './shades.js'
import { DESIGNS } from './themes/index.js'

/** Whether a deck is light or dark under its theme and brand. `usual` holds if it names no theme. */
export const schemeOf = (deck: Deck, usual: Scheme): Scheme =>
  schemeWith(readBrandColours(deck), DESIGNS[deck.settings.theme ?? usual].scheme)

function themeFrom(name: keyof typeof DESIGNS, scheme: Scheme, brand: Partial<MainColours>): Theme {
  const design: Design = DESIGNS[name]
  const { leastContrast, shades, openings } = design
  const colours = branded(design, brand, scheme)
  const { background, text, accent } = colours[scheme]
  const inScheme = (opening: Opening) => (opening.ground === scheme ? { ...opening, ground: undefined } : opening)
  return {
    ...design,
    name,
    scheme,
    colours: {
      light: completed(colours.light, 'light', leastContrast),
      dark: completed(colours.dark, 'dark', leastContrast),
    },
    shades:
      brand.background || brand.text
        ? { ...shades, muted: legiblePart(background, text, shades.muted, leastContrast) }
        : shades,
    openings: { title: inScheme(openings.title), section: inScheme(openings.section) },
    series: accent === DESIGNS.light.colours[scheme].accent ? SERIES : seriesFrom(accent, design.series),
  }
}

/** A theme without any brand, for what a design of someone else's leaves open. */
export const plainTheme = (): Theme => themeFrom('light', 'light', {})

/** The deck's theme with its brand. What is wrong with the brand becomes a warning, and the theme's own value holds. */
export async function loadTheme(deck: Deck, context: RenderContext): Promise<Theme> {
  if (context.look === 'framework') {
    const [part] = Object.keys(deck.settings.brand ?? {}) as (keyof Brand)[]
    const name = part && BRAND_ATTRIBUTES[part]
    const message = `:${name}: has no effect under the framework's own theme; set :slides-theme: to use it`
    if (name) context.warn('ignored', message, deck.attributePositions?.[name])
    return plainTheme()
  }
  const given = readBrandColours(deck, context.warn)
  const theme = themeFrom(deck.settings.theme ?? context.look, context.look, given)
  warnOfLowContrast(deck, given, theme.colours[theme.scheme].background, context)
  return { ...theme, fonts: await readBrandFonts(deck, theme.fonts, context) }
}
