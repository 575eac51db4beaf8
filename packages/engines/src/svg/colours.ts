import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'
import names from 'colord/plugins/names'

/** Plug-ins are added on first use, so that importing this file does nothing. */
function parse(value: Parameters<typeof colord>[0]): ReturnType<typeof colord> {
  extend([a11y, names])
  return colord(value)
}

export interface Colour {
  /** As `#rrggbb`. */
  hex: string
  alpha: number
}

/** Reads a colour in any of CSS's usual spellings. */
export function readColour(value: string): Colour | undefined {
  const colour = parse(value)
  return colour.isValid() ? { hex: colour.alpha(1).toHex(), alpha: colour.alpha() } : undefined
}

export const contrast = (a: string, b: string): number => parse(a).contrast(b)

/** From 0 for black to 1 for white. */
export const lightnessOf = (hex: string): number => parse(hex).brightness()

export function isGrey(hex: string): boolean {
  const { r, g, b } = parse(hex).toRgb()
  return Math.max(r, g, b) - Math.min(r, g, b) <= 8
}

/** What shows when a colour is painted over an opaque one. */
export function blend(below: Colour, { hex, alpha }: Colour): Colour {
  const [under, over] = [parse(below.hex).toRgb(), parse(hex).toRgb()]
  const mixed = (part: 'r' | 'g' | 'b') => under[part] * (1 - alpha) + over[part] * alpha
  return { hex: parse({ r: mixed('r'), g: mixed('g'), b: mixed('b') }).toHex(), alpha: 1 }
}
