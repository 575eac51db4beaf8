// What DrawingML's colours look like.

import type { Rgba } from '@crossdeck/ir'
import {
  BLACK,
  fromHex,
  fromLinear,
  readColour,
  saturated,
  shifted,
  WHITE,
  withAlpha,
  withLight,
  withLightness,
} from '@crossdeck/ir/internal'
import { childrenOf, type Xml } from './xml.js'

/** A theme's colours by their slots, and the slots by the names that slides use, such as `tx1`. */
export interface Palette {
  slots: Record<string, Rgba>
  map: Record<string, string>
}

const GREY: Rgba = [0.5, 0.5, 0.5, 1]

/** A colour by its name in a slide, or as `#rrggbb`. */
export const named = (name: string, { slots, map }: Palette): Rgba =>
  name.startsWith('#') ? fromHex(name) : (slots[map[name] ?? name] ?? GREY)

/** One of the lighter or darker shades that PowerPoint's palette offers, from -1 for black to 1 for white. */
export const brightened = (colour: Rgba, brightness: number): Rgba =>
  withLightness(colour, (old) => old * (1 - Math.abs(brightness)) + Math.max(brightness, 0))

/** Tints and shades are mixed in linear light. */
const TRANSFORMS: Record<string, (colour: Rgba, value: number) => Rgba> = {
  'a:alpha': withAlpha,
  'a:lumMod': (colour, value) => withLightness(colour, (old) => old * value),
  'a:lumOff': (colour, value) => withLightness(colour, (old) => old + value),
  'a:satMod': saturated,
  'a:satOff': (colour, value) => shifted(colour, 0, value),
  // It is written in 60,000ths of a degree, and was read as 100,000ths.
  'a:hueOff': (colour, value) => shifted(colour, (value * 100_000) / 60_000, 0),
  'a:shade': (colour, value) => withLight(colour, (light) => light * value),
  'a:tint': (colour, value) => withLight(colour, (light) => 1 - (1 - light) * value),
}

/** The format counts in thousandths of a percent. */
export const fraction = (written: string | undefined, usual = 0): number =>
  written === undefined ? usual : Number.parseFloat(written) / (written.endsWith('%') ? 100 : 100_000) || 0

function baseOf({ name, attributes }: Xml, palette: Palette, given: Rgba): Rgba {
  const { val = '', lastClr, r, g, b } = attributes
  if (name === 'a:schemeClr') return val === 'phClr' ? given : named(val, palette)
  if (name === 'a:scrgbClr') return fromLinear(fraction(r), fraction(g), fraction(b))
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
