import type { Scheme } from './backend.js'
import { BLACK, contrastOf, isDark, type Rgba, WHITE } from './colours/rgba.js'

const LEAST_CONTRAST = 4.5

/** Text gets a scrim when more than this part of what is behind it is too like it. */
export const LARGEST_CLASH = 0.06

/** The veil between text and a background that is both light and dark. */
export const SCRIMS: Record<Scheme, { hex: string; alpha: number }> = {
  light: { hex: '#ffffff', alpha: 0.72 },
  dark: { hex: '#000000', alpha: 0.62 },
}

export function meanOf(colours: readonly Rgba[]): Rgba {
  const mean = (channel: 0 | 1 | 2) => colours.reduce((sum, colour) => sum + colour[channel], 0) / colours.length
  return [mean(0), mean(1), mean(2), 1]
}

/** Whether the colours behind some text count as light or dark, and whether the text needs a scrim on them. */
export function toneOf(colours: readonly Rgba[]): { scheme: Scheme; needsScrim: boolean } {
  const scheme = isDark(meanOf(colours)) ? 'dark' : 'light'
  const clashes = colours.filter((colour) => contrastOf(colour, scheme === 'dark' ? WHITE : BLACK) < LEAST_CONTRAST)
  return { scheme, needsScrim: clashes.length > colours.length * LARGEST_CLASH }
}
