import type { Block } from '@crossdeck/ir'
import { at, fraction, type Xml, x } from '@crossdeck/office/internal'
import { leftOut, type State } from '../state.js'
import { croppedPictureIn } from './index.js'
import { keep } from './stills.js'

/** A picture that is stretched beyond its cell, as one that is cropped to it. */
function asCropped(fill: Xml | undefined): Xml {
  const written = at(fill, 'a:stretch', 'a:fillRect')?.attributes ?? {}
  const [l = 0, t = 0, r = 0, b = 0] = ['l', 't', 'r', 'b'].map((side) => Math.max(-fraction(written[side]), 0))
  const [across, down] = [100_000 / (1 + l + r), 100_000 / (1 + t + b)]
  const crop =
    l + t + r + b > 0
      ? x('a:srcRect', { l: l * across, t: t * down, r: r * across, b: b * down })
      : at(fill, 'a:srcRect')
  return x('a:blipFill', {}, at(fill, 'a:blip'), crop)
}

/** What a cell without text is filled with. */
export async function readCellPicture(
  fill: Xml | undefined,
  part: string,
  size: { width: number; height: number },
  state: State,
): Promise<Block[]> {
  const picture = await croppedPictureIn(asCropped(fill), part, state, size)
  if (!picture) {
    leftOut(state, 'a picture in a table is left out')
    return []
  }
  const source = keep(picture, state)
  const width = String(Math.round((size.width * 720) / state.sheet.area.height))
  return [{ type: 'paragraph', inlines: [{ type: 'inlineImage', source, width }] }]
}
