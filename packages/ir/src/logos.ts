// Which logos a slide has, how large they are, and how they stay visible.
import { contrastOf, fromHex, isDark, type Rgba } from './colours/rgba.js'
import { hasOption } from './queries.js'
import type { Position } from './schema/common.js'
import type { Deck } from './schema/deck.js'
import type { Slide } from './schema/slide.js'

/** In pixels of the slide. `widest` is a part of its width, and `plate` how far a plate reaches beyond the logo. */
export const LOGO_SIZES = {
  footer: { height: 32, gap: 16, widest: 1 / 3 },
  title: { height: 56, gap: 40, top: 44 },
  plate: 6,
} as const

const PLATES = { light: '#ffffff', dark: '#16181d' }
/** A logo is lost where this part of its outline has less contrast. Most are made for white, where their pale colours are meant. */
const LOST = { part: 0.25, onDark: 2, onLight: 1.3 }

export interface LogoFile {
  source: string
  position: Position | undefined
}

export interface Logo extends LogoFile {
  /** Takes its place on a dark background. */
  onDark?: LogoFile
}

/** The footer's logo, if there is one, and those of the title slide. */
export function logosIn({ settings, attributePositions: at }: Deck): Record<'footer' | 'title', Logo[]> {
  const { logo, logoOnDark, titleLogos = [] } = settings
  const onDark = logoOnDark ? { source: logoOnDark, position: at?.['slides-logo-on-dark'] } : undefined
  const footer = logo ? { source: logo, position: at?.['slides-logo'], onDark } : onDark
  return {
    footer: footer ? [footer] : [],
    title: titleLogos.map((source) =>
      source === footer?.source ? footer : { source, position: at?.['slides-title-logo'] },
    ),
  }
}

export const logoFilesIn = (deck: Deck): LogoFile[] =>
  Object.values(logosIn(deck)).flatMap((logos) => logos.flatMap((logo) => (logo.onDark ? [logo, logo.onDark] : logo)))

export function logosOn(slide: Slide, deck: Deck): Logo[] {
  if (slide.kind === 'title') return logosIn(deck).title
  return hasOption(slide, 'nofooter') ? [] : logosIn(deck).footer
}

/** The colour of a plate behind a logo that would be lost on this background. `outline` has the colours of its edges. */
export function plateFor(outline: readonly string[], background: Rgba): string | undefined {
  const lostOn = (ground: Rgba) =>
    outline.filter((hex) => contrastOf(fromHex(hex), ground) < (isDark(ground) ? LOST.onDark : LOST.onLight)).length
  const lost = lostOn(background)
  if (lost === 0 || lost < outline.length * LOST.part) return undefined
  const plates = isDark(background) ? [PLATES.light, PLATES.dark] : [PLATES.dark, PLATES.light]
  // A logo that is both light and dark loses as much on a plate.
  return plates.find((hex) => lostOn(fromHex(hex)) < lost / 2)
}
