// What DrawingML's colours look like.

import { blend, type Rgba } from '@crossdeck/ir'
import { readColour } from '@crossdeck/ir/internal'
import { childrenOf, type Xml } from '../xml.js'

/** A theme's colours by their slots, and the slots by the names that slides use, such as `tx1`. */
export interface Palette {
  slots: Record<string, Rgba>
  map: Record<string, string>
}

export const BLACK: Rgba = [0, 0, 0, 1]
export const WHITE: Rgba = [1, 1, 1, 1]
const GREY: Rgba = [0.5, 0.5, 0.5, 1]

export const fromHex = (hex: string, alpha = 1): Rgba =>
  [...[1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255 || 0), alpha] as Rgba

export const toHex = (colour: Rgba): string =>
  `#${colour
    .slice(0, 3)
    .map((part) =>
      Math.round(Math.min(Math.max(part, 0), 1) * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`

export const withAlpha = ([red, green, blue]: Rgba, alpha: number): Rgba => [red, green, blue, alpha]

/** A colour by its name in a slide, or as `#rrggbb`. */
export const named = (name: string, { slots, map }: Palette): Rgba =>
  name.startsWith('#') ? fromHex(name) : (slots[map[name] ?? name] ?? GREY)

/** Keeps the hue, and changes the lightness and saturation of HSL. */
function inHsl([red, green, blue, alpha]: Rgba, lightness: (old: number) => number, saturation = 1): Rgba {
  const old = (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2
  const wanted = Math.min(Math.max(lightness(old), 0), 1)
  const spread = (value: number) => 1 - Math.abs(2 * value - 1)
  const factor = (saturation * spread(wanted)) / (spread(old) || 1)
  const moved = (part: number) => Math.min(Math.max(wanted + (part - old) * factor, 0), 1)
  return [moved(red), moved(green), moved(blue), alpha]
}

/** One of the lighter or darker shades that PowerPoint's palette offers, from -1 for black to 1 for white. */
export const brightened = (colour: Rgba, brightness: number): Rgba =>
  inHsl(colour, (old) => old * (1 - Math.abs(brightness)) + Math.max(brightness, 0))

/** Tints and shades are mixed in linear light. */
const inLight = ([red, green, blue, alpha]: Rgba, change: (light: number) => number): Rgba =>
  [...[red, green, blue].map((part) => change(part ** 2.2) ** (1 / 2.2)), alpha] as Rgba

const TRANSFORMS: Record<string, (colour: Rgba, value: number) => Rgba> = {
  'a:alpha': withAlpha,
  'a:lumMod': (colour, value) => inHsl(colour, (old) => old * value),
  'a:lumOff': (colour, value) => inHsl(colour, (old) => old + value),
  'a:satMod': (colour, value) => inHsl(colour, (old) => old, value),
  'a:shade': (colour, value) => inLight(colour, (light) => light * value),
  'a:tint': (colour, value) => inLight(colour, (light) => 1 - (1 - light) * value),
}

/** The format counts in thousandths of a percent. */
export const fraction = (written: string | undefined, usual = 0): number =>
  written === undefined ? usual : Number.parseFloat(written) / (written.endsWith('%') ? 100 : 100_000) || 0

function baseOf({ name, attributes }: Xml, palette: Palette, given: Rgba): Rgba {
  const { val = '', lastClr, r, g, b } = attributes
  if (name === 'a:schemeClr') return val === 'phClr' ? given : named(val, palette)
  if (name === 'a:scrgbClr') return [...[r, g, b].map((part) => fraction(part) ** (1 / 2.2)), 1] as Rgba
  if (name === 'a:sysClr') return lastClr ? fromHex(`#${lastClr}`) : val === 'window' ? WHITE : BLACK
  return fromHex(name === 'a:prstClr' ? (readColour(val)?.hex ?? '#808080') : `#${val}`)
}

export const colourElementIn = (parent: Xml | undefined): Xml | undefined =>
  childrenOf(parent).find(({ name }) => name.endsWith('Clr'))

/** A colour's element with its transforms. `given` is what `phClr` stands for in a theme's style. */
export const colourOf = (element: Xml, palette: Palette, given = GREY): Rgba =>
  childrenOf(element).reduce(
    (colour, { name, attributes }) => TRANSFORMS[name]?.(colour, fraction(attributes.val)) ?? colour,
    baseOf(element, palette, given),
  )

/** On the way from one colour to another. */
export const towards = (from: Rgba, to: Rgba, part: number): Rgba =>
  withAlpha(blend(from, withAlpha(to, part)), from[3] + (to[3] - from[3]) * part)

export function slotsIn(scheme: Xml | undefined): Palette['slots'] {
  const slots: Palette['slots'] = { dk1: BLACK, lt1: WHITE }
  for (const slot of childrenOf(scheme)) {
    const element = colourElementIn(slot)
    if (element) slots[slot.name.slice('a:'.length)] = colourOf(element, { slots, map: {} })
  }
  return slots
}

/** With text and background exchanged, as on a dark slide in a light deck. */
export const inverted = (map: Palette['map']): Palette['map'] => ({
  ...map,
  tx1: map.bg1 ?? 'lt1',
  bg1: map.tx1 ?? 'dk1',
  tx2: map.bg2 ?? 'lt2',
  bg2: map.tx2 ?? 'dk2',
})
