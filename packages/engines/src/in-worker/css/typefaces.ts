import { ASCENT, DESCENT, type Font } from '@crossdeck/fonts/internal'

/** A font whose widths we have. Its heights are parts of the size. */
export interface Typeface {
  family: Font['family']
  ascent: number
  descent: number
  normalLine: number
  /** What a label names after its own fonts. */
  fallbacks: { text: string; code: string }
}

/** That of the diagrams that we draw. */
export const INTER: Typeface = {
  family: 'inter',
  ascent: ASCENT,
  descent: DESCENT,
  normalLine: ASCENT + DESCENT,
  fallbacks: { text: 'sans-serif', code: 'monospace' },
}

/** That of an author's picture. Other programs have it, and the font of our PNGs has its widths. */
export const ARIAL: Typeface = {
  family: 'arial',
  ascent: 0.905,
  descent: 0.212,
  normalLine: 1.15,
  // resvg finds our font for code only by its name, and only without quotes.
  fallbacks: { text: 'Arial, sans-serif', code: 'Courier New, JetBrains Mono, monospace' },
}
