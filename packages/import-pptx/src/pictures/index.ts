import type { Background, Block } from '@crossdeck/ir'
import { at, type Xml } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import { targetOf } from '../sheet.js'
import { leftOut, type State, store } from '../state.js'

/** A picture in a format that browsers show. */
export interface Picture {
  bytes: Uint8Array
  extension: string
  mediaType: string
}

/** The whole picture of a `blipFill` in some part, before any crop. */
export async function pictureIn(fill: Xml | undefined, part: string, { sheet }: State): Promise<Picture | undefined> {
  const target = targetOf(at(fill, 'a:blip')?.attributes['r:embed'], part, sheet)?.target ?? ''
  const bytes = sheet.parts.bytes(target)
  const extension = target.slice(target.lastIndexOf('.') + 1)
  return bytes && { bytes, extension, mediaType: `image/${extension}` }
}

/** A picture or a film. */
export async function readPicture(shape: Shape, state: State): Promise<Block[]> {
  const picture = await pictureIn(at(shape.xml, 'p:blipFill'), shape.part, state)
  if (!picture) return [leftOut(state, shape.name)]
  return [{ type: 'image', source: store(state, `${state.number} ${shape.id}`, picture.extension, picture.bytes) }]
}

/** A frame with anything but a table, a chart or SmartArt. */
export const readObject = async (shape: Shape, state: State): Promise<Block[]> => [leftOut(state, shape.name)]

/** The picture of a `blipFill`, as it fills a slide. */
export async function readBackground(fill: Xml, part: string, state: State): Promise<Background | undefined> {
  const picture = await pictureIn(fill, part, state)
  return picture && { image: store(state, `${state.number}`, picture.extension, picture.bytes) }
}
