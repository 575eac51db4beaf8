import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'
import names from 'colord/plugins/names'

extend([a11y, names])

export interface Colour {
  /** As `#rrggbb`. */
  hex: string
  alpha: number
}

/** Reads a colour in any of CSS's usual spellings. */
export function readColour(value: string): Colour | undefined {
  const colour = colord(value)
  return colour.isValid() ? { hex: colour.alpha(1).toHex(), alpha: colour.alpha() } : undefined
}

export const contrast = (a: string, b: string): number => colord(a).contrast(b)

/** From 0 for black to 1 for white. */
export const lightnessOf = (hex: string): number => colord(hex).brightness()

export function isGrey(hex: string): boolean {
  const { r, g, b } = colord(hex).toRgb()
  return Math.max(r, g, b) - Math.min(r, g, b) <= 8
}

/** What shows when a colour is painted over an opaque one. */
export function blend(below: Colour, { hex, alpha }: Colour): Colour {
  const [under, over] = [colord(below.hex).toRgb(), colord(hex).toRgb()]
  const mixed = (part: 'r' | 'g' | 'b') => under[part] * (1 - alpha) + over[part] * alpha
  return { hex: colord({ r: mixed('r'), g: mixed('g'), b: mixed('b') }).toHex(), alpha: 1 }
}
