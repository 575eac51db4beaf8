/** A colour in sRGB. Each part is from 0 to 1. */
export type Rgba = [red: number, green: number, blue: number, alpha: number]

/** The pixels to which a background picture is reduced, to tell whether text can be read on it. */
export const SAMPLE_GRID = { columns: 32, rows: 18 } as const

/** What shows when a colour is painted over an opaque one. */
export function blend(below: Rgba, [red, green, blue, alpha]: Rgba): Rgba {
  const mixed = (under: number, over: number) => under * (1 - alpha) + over * alpha
  return [mixed(below[0], red), mixed(below[1], green), mixed(below[2], blue), 1]
}

function luminanceOf([red, green, blue]: Rgba): number {
  const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

/** The contrast of two opaque colours, from 1 to 21, as WCAG has it. */
export function contrastOf(one: Rgba, other: Rgba): number {
  const luminances = [luminanceOf(one), luminanceOf(other)]
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05)
}
