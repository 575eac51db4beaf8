import { convertRgbToOklab, filterDeficiencyDeuter, filterDeficiencyProt, type Rgb } from 'culori/fn'
import { opaque } from './css.js'

/** With all three kinds of cone, without those for green, and without those for red. */
const visions = (): ((colour: Rgb) => Rgb)[] => [(colour) => colour, filterDeficiencyDeuter(), filterDeficiencyProt()]

/** How far apart two colours are for those who tell them apart least. It is measured in Oklab, where black to white is 1. */
export function distanceForAll(one: string, other: string): number {
  const distances = visions().map((see) => {
    const seen = (css: string) => {
      const [r, g, b] = opaque(css)
      return convertRgbToOklab(see({ mode: 'rgb', r, g, b }))
    }
    const [first, second] = [seen(one), seen(other)]
    return Math.hypot(first.l - second.l, first.a - second.a, first.b - second.b)
  })
  return Math.min(...distances)
}
