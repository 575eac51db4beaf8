import { contrast, mixed, schemeOn } from '@crossdeck/ir/internal'

export const BLACK = '#000000'
export const WHITE = '#ffffff'
const STEPS = Array.from({ length: 26 }, (_, index) => index / 25)

export { schemeOn }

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

/** Black or white, whichever stands out more from a fill. */
export const textOn = (fill: string): string => (contrast(WHITE, fill) >= contrast(BLACK, fill) ? WHITE : BLACK)
