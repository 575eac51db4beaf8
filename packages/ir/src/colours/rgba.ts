// Colours as numbers. Pages run some of this, so it has no reader of CSS and no table of names.
import {
  convertHslToRgb,
  convertLrgbToRgb,
  convertRgbToHsl,
  convertRgbToLrgb,
  parseHex,
  type Rgb,
  serializeHex,
} from 'culori/fn'

/** A colour in sRGB. Each part is from 0 to 1. */
export type Rgba = [red: number, green: number, blue: number, alpha: number]

export const BLACK: Rgba = [0, 0, 0, 1]
export const WHITE: Rgba = [1, 1, 1, 1]

/** The pixels to which a background picture is reduced, to tell whether text can be read on it. */
export const SAMPLE_GRID = { columns: 32, rows: 18 } as const

/** Kept between 0 and 1. */
export const clamped = (part: number): number => Math.min(Math.max(part, 0), 1)

const toCulori = ([r, g, b, alpha]: Rgba): Rgb => ({ mode: 'rgb', r, g, b, alpha })
const fromCulori = ({ r, g, b, alpha = 1 }: Rgb): Rgba => [clamped(r), clamped(g), clamped(b), alpha]

/** The same colour, more or less transparent. */
export const withAlpha = ([red, green, blue]: Rgba, alpha: number): Rgba => [red, green, blue, alpha]

/** Reads `#rrggbb`. Anything that is no hex colour is black. */
export function fromHex(hex: string, alpha = 1): Rgba {
  const colour = parseHex(hex)
  return withAlpha(colour ? fromCulori(colour) : BLACK, alpha)
}

/** As `#rrggbb`, without its alpha. */
export const toHex = (colour: Rgba): string => serializeHex(toCulori(colour))

/** What shows when a colour is painted over an opaque one. */
export function blend(below: Rgba, [red, green, blue, alpha]: Rgba): Rgba {
  const mixed = (under: number, over: number) => under * (1 - alpha) + over * alpha
  return [mixed(below[0], red), mixed(below[1], green), mixed(below[2], blue), 1]
}

/** On the way from one colour to another. */
export const towards = (from: Rgba, to: Rgba, part: number): Rgba =>
  withAlpha(blend(from, withAlpha(to, part)), from[3] + (to[3] - from[3]) * part)

function luminanceOf(colour: Rgba): number {
  const { r, g, b } = convertRgbToLrgb(toCulori(colour))
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

/** The contrast of two opaque colours, from 1 to 21, as WCAG has it. culori's own would bring its reader of CSS. */
export function contrastOf(one: Rgba, other: Rgba): number {
  const [a, b] = [luminanceOf(one), luminanceOf(other)]
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05)
}

/** A colour is dark if white is easier to read on it than black. */
export const isDark = (colour: Rgba): boolean => contrastOf(colour, WHITE) > contrastOf(colour, BLACK)

/** Changes the lightness of HSL, and keeps the hue and the saturation. */
export function withLightness(colour: Rgba, change: (lightness: number) => number): Rgba {
  const hsl = convertRgbToHsl(toCulori(colour))
  return fromCulori(convertHslToRgb({ ...hsl, l: clamped(change(hsl.l)) }))
}

/** Multiplies the saturation of HSL. */
export function saturated(colour: Rgba, factor: number): Rgba {
  const hsl = convertRgbToHsl(toCulori(colour))
  return fromCulori(convertHslToRgb({ ...hsl, s: hsl.s * factor }))
}

/** Adds degrees to the hue of HSL, and an amount to its saturation. */
export function shifted(colour: Rgba, degrees: number, saturation: number): Rgba {
  const hsl = convertRgbToHsl(toCulori(colour))
  return fromCulori(convertHslToRgb({ ...hsl, h: (hsl.h ?? 0) + degrees, s: clamped(hsl.s + saturation) }))
}

/** The colour whose red, green and blue are these amounts of light. */
export const fromLinear = (r: number, g: number, b: number, alpha = 1): Rgba =>
  fromCulori(convertLrgbToRgb({ r, g, b, alpha }))

/** Changes the amount of light in each of red, green and blue. */
export function withLight(colour: Rgba, change: (light: number) => number): Rgba {
  const { r, g, b, alpha } = convertRgbToLrgb(toCulori(colour))
  return fromLinear(change(r), change(g), change(b), alpha)
}
