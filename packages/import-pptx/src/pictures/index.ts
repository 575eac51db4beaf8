// Pictures, films, sounds and other programs' objects, as files beside the deck.
import { inspectPicture } from '@crossdeck/engines/internal/pictures'
import { isProblem } from '@crossdeck/engines/internal/recast'
import type { Block } from '@crossdeck/ir'
import type { Size, Xml } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import type { State } from '../state.js'
import { asSeen, filesOf, type Picture, type View } from './as-seen.js'
import { cropOf, recolouringOf } from './changes.js'
import { readFilm, recordingOf } from './films.js'
import { readStill } from './stills.js'

export type { Picture } from './as-seen.js'
export { readBackground } from './backgrounds.js'
export { readObject } from './objects.js'
export { altOf } from './words.js'

/** Pixels of a picture in a drawing for each on the old slide. The drawing may be enlarged, on a dense screen. */
const DENSITY = 2

async function usable(fill: Xml | undefined, part: string, view: View, state: State): Promise<Picture | undefined> {
  const picture = await asSeen(filesOf(fill, part, state), view, state)
  return isProblem(picture) ? undefined : picture
}

/**
 * What a `blipFill` shows in a frame of this size: cropped, recoloured, and with no more pixels than it needs. The
 * caller stretches it over the frame, and gives it its outline, turn and opacity.
 */
export function croppedPictureIn(
  fill: Xml | undefined,
  part: string,
  state: State,
  frame: Size,
): Promise<Picture | undefined> {
  const colours = recolouringOf(fill, state.sheet.theme.palette)
  const neededSide = Math.ceil(DENSITY * Math.max(frame.width, frame.height))
  return usable(fill, part, { crop: cropOf(fill), colours, frame, neededSide }, state)
}

/** Whether a picture is only the poster of a film, or the sign of a sound. */
export const isRecording = (shape: Shape): boolean => recordingOf(shape) !== undefined

/** A picture or a film. */
export async function readPicture(shape: Shape, state: State): Promise<Block[]> {
  const recording = recordingOf(shape)
  return recording ? readFilm(shape, recording, state) : [await readStill(shape, state)]
}

/** The size in pixels of a picture that has been stored. */
export function sizeOf(source: string, { gathered }: State): Size | undefined {
  const content = gathered.files.find(({ path }) => path === source)?.content
  const facts = content && inspectPicture(typeof content === 'string' ? new TextEncoder().encode(content) : content)
  return facts ? { width: facts.width, height: facts.height } : undefined
}
