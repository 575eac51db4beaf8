// Colours as CSS spells them.
import { formatHex, modeHsl, modeRgb, parse, useMode as register, round } from 'culori/fn'
import { blend, clamped, contrastOf, fromHex, type Rgba, toHex } from './rgba.js'

register(modeRgb)
register(modeHsl)

/** A colour that was read. */
export interface Colour {
  /** As `#rrggbb`. */
  hex: string
  alpha: number
}

/** culori takes these for colours, and CSS does not. Words such as `add` and `face` are among them. */
const HEX_WITHOUT_SIGN = /^[\da-f]+$/

function parsed(css: string): ReturnType<typeof parse> {
  try {
    return HEX_WITHOUT_SIGN.test(css) ? undefined : parse(css)
  } catch {
    // It throws for some functions that are wrong inside, such as `rgb(1px 2 3)`.
    return undefined
  }
}

/** As in browsers, an alpha that was a byte has two decimals if those tell which byte: `80` is 0.5. */
function shortened(alpha: number): number {
  const short = round(2)(alpha)
  return Math.round(255 * short) === Math.round(255 * alpha) ? short : round(3)(alpha)
}

/** Reads a colour's name, or its hex, `rgb()` or `hsl()` form. */
export function readColour(value: string): Colour | undefined {
  const css = value.trim().toLowerCase()
  const colour = parsed(css)
  if (!colour) return undefined
  if (colour.mode === 'hsl') colour.s = clamped(colour.s)
  const { alpha = 1 } = colour
  return { hex: formatHex(colour), alpha: css.startsWith('#') ? shortened(alpha) : round(3)(alpha) }
}

/** A colour without its alpha. What is no colour is black. */
export const opaque = (css: string): Rgba => fromHex(readColour(css)?.hex ?? '#000000')

/** Red, green and blue, from 0 to 255. */
function bytesOf(hex: string): [red: number, green: number, blue: number] {
  const [red, green, blue] = fromHex(hex)
  return [255 * red, 255 * green, 255 * blue]
}

/** The contrast of two colours that are spelled as in CSS. */
export const contrast = (a: string, b: string): number => contrastOf(opaque(a), opaque(b))

/** What shows when a colour is painted over an opaque one. */
export const paintedOver = (below: Colour, { hex, alpha }: Colour): Colour => ({
  hex: toHex(blend(fromHex(below.hex), fromHex(hex, alpha))),
  alpha: 1,
})

/** Some part of a colour, and the rest of another. All three are `#rrggbb`. */
export function mixed(colour: string, part: number, other: string): string {
  // Mixed as bytes, so that a half between two of them is exact, and is rounded up.
  const [red, green, blue] = blend([...bytesOf(other), 1], [...bytesOf(colour), part])
  return toHex([Math.round(red) / 255, Math.round(green) / 255, Math.round(blue) / 255, 1])
}

/** How far apart two colours are, where red, green and blue each go from 0 to 255. */
export function distanceOf(one: string, other: string): number {
  const [a, b] = [bytesOf(one), bytesOf(other)]
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])
}

/** From 0 for black to 1 for white. */
export function lightnessOf(hex: string): number {
  const [red, green, blue] = fromHex(hex)
  return round(2)(0.299 * red + 0.587 * green + 0.114 * blue)
}

/** Whether a colour has next to no hue. */
export const isGrey = (hex: string): boolean => Math.max(...bytesOf(hex)) - Math.min(...bytesOf(hex)) <= 8
