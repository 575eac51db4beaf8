// What a fill looks like at each spot.

import type { PictureSample } from '@crossdeck/engines/internal/pictures'
import type { Rgba } from '@crossdeck/ir'
import { towards, withAlpha } from '@crossdeck/ir/internal'
import { at, childrenOf, colourElementIn, colourOf, fraction, type Palette, type Xml } from '@crossdeck/office/internal'
import { fromBase64 } from '@crossdeck/platform'

/** A colour for each spot of a box, from 0 to 1 both ways. */
export interface Paint {
  at(across: number, down: number): Rgba
  isSolid?: boolean
  isPicture?: boolean
  /** A picture that cannot be read, or that programs draw in different ways. */
  isUncertain?: boolean
}

/** What the fills of one part refer to. */
export interface Paints {
  palette: Palette
  sample(relationship: string): Promise<PictureSample | undefined>
}

const CLEAR: Rgba = [0, 0, 0, 0]

export const solid = (colour: Rgba): Paint => ({ at: () => colour, isSolid: true })

function gradient(fill: Xml, palette: Palette, given?: Rgba): Paint | undefined {
  const stops = childrenOf(at(fill, 'a:gsLst'))
    .flatMap((stop) => {
      const element = colourElementIn(stop)
      return element ? { place: fraction(stop.attributes.pos), colour: colourOf(element, palette, given) } : []
    })
    .sort((a, b) => a.place - b.place)
  const [first] = stops
  if (!first) return undefined
  const angle = (Number(at(fill, 'a:lin')?.attributes.ang ?? 0) / 60_000 / 180) * Math.PI
  const reach = Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle))
  const placeOf = at(fill, 'a:path')
    ? (across: number, down: number) => Math.hypot(across, down) * Math.SQRT2
    : (across: number, down: number) => 0.5 + (across * Math.cos(angle) + down * Math.sin(angle)) / reach
  return {
    at(across, down) {
      const place = placeOf(across - 0.5, down - 0.5)
      const before = stops.findLast((stop) => stop.place <= place) ?? first
      const after = stops.find((stop) => stop.place > place) ?? before
      return towards(before.colour, after.colour, Math.max(place - before.place, 0) / (after.place - before.place || 1))
    },
  }
}

async function picture(fill: Xml, { palette, sample }: Paints, given?: Rgba): Promise<Paint> {
  const blip = at(fill, 'a:blip')
  const sampled = await sample(blip?.attributes['r:embed'] ?? '')
  if (!sampled) return { at: () => CLEAR, isPicture: true, isUncertain: true }
  const bytes = fromBase64(sampled.pixels)
  const { columns } = sampled
  const rows = bytes.length / 4 / columns
  const { l, t, r, b } = at(fill, 'a:srcRect')?.attributes ?? {}
  const opacity = fraction(at(blip, 'a:alphaModFix')?.attributes.amt, 1)
  const [dark, light] = childrenOf(at(blip, 'a:duotone')).map((element) => colourOf(element, palette, given))
  const cell = (place: number, start: number, end: number, count: number) =>
    Math.min(Math.max(Math.floor((start + place * (1 - start - end)) * count), 0), count - 1)
  return {
    isPicture: true,
    isUncertain: dark !== undefined,
    at(across, down) {
      const index =
        cell(down, fraction(t), fraction(b), rows) * columns + cell(across, fraction(l), fraction(r), columns)
      const own = Array.from(bytes.subarray(4 * index, 4 * index + 4), (byte) => byte / 255) as Rgba
      const colour = dark && light ? towards(dark, light, 0.3 * own[0] + 0.59 * own[1] + 0.11 * own[2]) : own
      return withAlpha(colour, own[3] * opacity)
    },
  }
}

/** `given` is what `phClr` stands for. No fill gives nothing. */
export async function paintOf(fill: Xml | undefined, paints: Paints, given?: Rgba): Promise<Paint | undefined> {
  if (fill?.name.endsWith('blipFill')) return picture(fill, paints, given)
  if (fill?.name === 'a:gradFill') return gradient(fill, paints.palette, given)
  const element = colourElementIn(fill?.name === 'a:pattFill' ? at(fill, 'a:bgClr') : fill)
  return element && solid(colourOf(element, paints.palette, given))
}
