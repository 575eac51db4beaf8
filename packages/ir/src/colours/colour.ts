import { colord, extend } from 'colord'
import names from 'colord/plugins/names'
import { blend, contrastOf, type Rgba } from '../contrast.js'

/** The plug-in is added on first use, so that importing this file does nothing. */
function parse(value: Parameters<typeof colord>[0]): ReturnType<typeof colord> {
  extend([names])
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

function partsOf(value: string, alpha = 1): Rgba {
  const { r, g, b } = parse(value).toRgb()
  return [r / 255, g / 255, b / 255, alpha]
}

/** The contrast of two colours that are spelled as in CSS. */
export const contrast = (a: string, b: string): number => contrastOf(partsOf(a), partsOf(b))

/** From 0 for black to 1 for white. */
export const lightnessOf = (hex: string): number => parse(hex).brightness()

export function isGrey(hex: string): boolean {
  const { r, g, b } = parse(hex).toRgb()
  return Math.max(r, g, b) - Math.min(r, g, b) <= 8
}

/** What shows when a colour is painted over an opaque one. */
export function paintedOver(below: Colour, { hex, alpha }: Colour): Colour {
  const [red, green, blue] = blend(partsOf(below.hex), partsOf(hex, alpha))
  return { hex: parse({ r: 255 * red, g: 255 * green, b: 255 * blue }).toHex(), alpha: 1 }
}
