import type { Scheme } from '@crossdeck/ir'
import { contrast } from '@crossdeck/ir/internal'

export const BLACK = '#000000'
export const WHITE = '#ffffff'
const STEPS = Array.from({ length: 26 }, (_, index) => index / 25)

/** Red, green and blue, from 0 to 255. */
export const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))

/** Some part of a colour, and the rest of another. */
export function mixed(colour: string, part: number, other: string): string {
  const rest = channelsOf(other)
  const channels = channelsOf(colour).map((value, index) => Math.round(value * part + (rest[index] ?? 0) * (1 - part)))
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

/** A ground is dark if white is easier to read on it than black. */
export const schemeOn = (ground: string): Scheme =>
  contrast(ground, WHITE) > contrast(ground, BLACK) ? 'dark' : 'light'

/** The colour itself, or else the nearest darker or lighter one that has this contrast with a ground. */
export function legibleOn(ground: string, colour: string, least: number, scheme = schemeOn(ground)): string {
  if (contrast(colour, ground) >= least) return colour
  const extreme = scheme === 'dark' ? WHITE : BLACK
  return mixed(extreme, STEPS.find((part) => contrast(mixed(extreme, part, colour), ground) >= least) ?? 1, colour)
}

/** The least part of the text's colour, from `wanted` up, that can be read on a ground. */
export const legiblePart = (ground: string, text: string, wanted: number, least: number): number =>
  [wanted, ...STEPS.filter((part) => part > wanted)].find(
    (part) => contrast(mixed(text, part, ground), ground) >= least,
  ) ?? 1
