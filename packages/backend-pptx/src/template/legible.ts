import { contrast } from '@crossdeck/engines'
import type { Colour } from '../model.js'
import type { Template } from './open.js'

const LEAST_CONTRAST = 4

/**
 * Accents are made for shapes, and many are too pale for text. Such a one gets a darker shade, or on dark paper a lighter
 * one, as PowerPoint's palette offers them, and so stays a colour of the theme.
 */
export function legibleOn({ hexOf }: Template): (colour: Colour) => Colour {
  const paper = hexOf('bg1')
  const towards = contrast(paper, '#000') > contrast(paper, '#fff') ? -1 : 1
  const shades = new Map<string, number>()
  for (const name of [1, 2, 3, 4, 5, 6].map((number) => `accent${number}`)) {
    const own = contrast(hexOf(name), paper)
    if (own < LEAST_CONTRAST) shades.set(name, towards * (own < LEAST_CONTRAST * 0.7 ? 0.5 : 0.25))
  }
  return (colour) => (shades.has(colour.name) ? { ...colour, brightness: shades.get(colour.name) } : colour)
}
