import { contrastOf, hidesUntil, type Image } from '@crossdeck/ir'
import { fromHex, WHITE } from '@crossdeck/ir/internal'
import type { PictureItem } from '../model.js'
import { cuesIn, type Setting } from './setting.js'

/** A picture's marks, in the colour that the slide's callouts have. None comes before the picture does. */
export function marksOf({ marks }: Image, { cues, accent, scene: { colours } }: Setting): PictureItem['marks'] {
  const shown = cues.findLast(hidesUntil)?.index ?? 0
  const takesWhite = marks && contrastOf(fromHex(colours.hexOf(accent)), WHITE) >= 4
  return marks?.map(({ x, y, step }) => ({
    x: x / 100,
    y: y / 100,
    fill: colours.legible({ name: accent }),
    ink: { name: takesWhite ? '#ffffff' : '#000000' },
    cues: step && step.index > shown ? cuesIn({ type: 'span', step, inlines: [] }, cues) : cues,
  }))
}
