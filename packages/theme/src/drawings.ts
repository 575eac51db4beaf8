import { distanceOf, type PALETTE, SERIES } from '@crossdeck/ir/internal'
import { legibleOn, WHITE } from './shades.js'

/** The three colours that a drawing takes from its slide. */
type Source = 'ink' | 'accent' | 'paper'

/** The others, each as a part of one of those on the paper. */
export const DRAWING_SHADES: Record<Exclude<keyof typeof PALETTE, Source>, { of: Source; part: number }> = {
  line: { of: 'ink', part: 0.65 },
  rule: { of: 'ink', part: 0.28 },
  shade: { of: 'ink', part: 0.06 },
  surface: { of: 'accent', part: 0.1 },
}

const LEAST_DISTANCE = 60

/** The colours of a chart: the accent, the theme's own unless they are like it, and then each time the most unlike. */
export function seriesFrom(accent: string, own: readonly string[] = []): string[] {
  const first = legibleOn(WHITE, accent, 4.5)
  const series = [first, ...own.filter((colour) => distanceOf(colour, first) > LEAST_DISTANCE)]
  const apart = (colour: string) => Math.min(...series.map((taken) => distanceOf(colour, taken)))
  while (series.length < SERIES.length) series.push(SERIES.reduce((a, b) => (apart(b) > apart(a) ? b : a)))
  return series
}
