import type { Scheme } from '@crossdeck/ir'
import { CHART_COLOURS, distanceForAll } from '@crossdeck/ir/internal'
import type { Theme } from './definition.js'
import { legibleOn } from './shades.js'
import { DESIGNS } from './themes/index.js'

/** From the most wanted on. They differ in lightness too, which everyone sees. */
const USUAL: Record<Scheme, readonly string[]> = {
  light: [
    '#dd7d08',
    '#1f9fb5',
    '#8f1d4f',
    '#1d2a5e',
    '#2f74d0',
    '#5f6b3a',
    '#a66ee0',
    '#4a2a10',
    '#8a8f9c',
    '#d1495b',
    '#07080c',
  ],
  dark: ['#f5ab3d', '#2a9d9a', '#f1f3f8', '#c9566b', '#5f7dff', '#8fdcf0', '#f7eba0', '#9a6fd0', '#a0733a', '#9fb59a'],
}
/** What WCAG asks of a graphic against its background. */
const LEAST_CONTRAST = 3
/** Colours that are this far apart are told apart at a glance. */
const ENOUGH = 0.13
/** Most charts have two series, of which one may lie on the other. */
const ENOUGH_FOR_SECOND = 0.22

/**
 * The colours of a chart's series, the accent first. Each next one is the first that is unlike all before it, also for
 * those who do not see red and green, or else the most unlike.
 */
export function chartColoursOf(theme: Theme, scheme: Scheme = theme.scheme): string[] {
  const { background, accent } = theme.colours[scheme]
  const own = DESIGNS[theme.name as keyof typeof DESIGNS].series ?? []
  const candidates = [...own, ...USUAL[scheme]].map((colour) => ({
    colour: legibleOn(background, colour, LEAST_CONTRAST),
    distance: ENOUGH_FOR_SECOND,
  }))
  const colours = [accent]
  while (colours.length < CHART_COLOURS) {
    const last = colours.at(-1) ?? accent
    const enough = colours.length > 1 ? ENOUGH : ENOUGH_FOR_SECOND
    for (const each of candidates) each.distance = Math.min(each.distance, distanceForAll(each.colour, last), enough)
    colours.push(candidates.reduce((best, each) => (each.distance > best.distance ? each : best)).colour)
  }
  return colours
}
