// From a `blipFill` to a file that shows what the audience saw.
import { inspectPicture, takeTurn } from '@crossdeck/engines/internal/pictures'
import { type Changes, isProblem, type Problem, recast } from '@crossdeck/engines/internal/recast'
import { at, descendantsOf, type Size, type Xml } from '@crossdeck/office/internal'
import { hashOf } from '@crossdeck/platform'
import { targetOf } from '../sheet.js'
import { remark, type State } from '../state.js'
import { aspectAfter } from './changes.js'
import { pictureFormatOf } from './formats.js'
import { vectorAsSeen } from './vectors.js'

/** A picture in a format that browsers show. */
export interface Picture {
  bytes: Uint8Array
  extension: string
  mediaType: string
}

/** How a picture is shown. */
export interface View extends Changes {
  /** Its size on the slide, before any turn. */
  frame?: Size
  /** It is stretched to the frame if their shapes differ by more than this factor. */
  slack?: number
}

/** A picture that cannot come, with its file if the package has one. */
export interface Unusable extends Problem {
  original?: Omit<Picture, 'mediaType'>
}

const MEDIA_TYPES: Record<string, string> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
}
const METAFILE = /^(?:emf|wmf|emz)$/
const PIXELS = /^(?:png|jpg|gif|webp|tiff|bmp)$/
const MOST_PIXELS = 200e6
/** A file of fewer bytes is not worth the time that making it smaller takes. */
const LARGEST_SMALL_FILE = 150_000

/** The elements with this name, whatever their prefix. Those of extensions are as each program has written them. */
export const namedIn = (parent: Xml | undefined, name: string): Xml[] =>
  (parent ? descendantsOf(parent) : []).filter((each) => each.name === name || each.name.endsWith(`:${name}`))

/** The files of a fill, the best first: an SVG comes with a PNG for older programs. */
export function filesOf(fill: Xml | undefined, part: string, { sheet }: State): Uint8Array[] {
  const blip = at(fill, 'a:blip')
  return [...namedIn(blip, 'svgBlip'), blip].flatMap((each) => {
    const target = targetOf(each?.attributes['r:embed'], part, sheet)
    const bytes = target && !target.isExternal ? sheet.parts.bytes(target.target) : undefined
    return bytes?.length ? [bytes] : []
  })
}

const misfitOf = (aspect: number, { width, height }: Size) => Math.abs(Math.log((aspect * height) / width))

/**
 * PowerPoint ignores the turn that a camera has noted in a JPEG, and turns the shape. Browsers follow the note, and so
 * do some programs that write these files: then only the upright photo fits its frame.
 */
function withoutDoubleTurn(jpeg: Uint8Array, upright: Size, view: View): [Uint8Array, View] {
  const taken = takeTurn(jpeg)
  if (!taken) return [jpeg, view]
  const { crop, frame, degrees = 0, isMirrored = false } = view
  const isSideways = taken.turn.degrees % 180 !== 0
  const lying = { width: upright.height, height: upright.width }
  if (isSideways && frame && misfitOf(aspectAfter(crop, upright), frame) < misfitOf(aspectAfter(crop, lying), frame))
    return [jpeg, view]
  if (crop || degrees !== taken.turn.degrees || isMirrored !== taken.turn.isMirrored) return [taken.bytes, view]
  const turnedFrame = frame && isSideways ? { width: frame.height, height: frame.width } : frame
  return [jpeg, { ...view, frame: turnedFrame, degrees: undefined, isMirrored: undefined }]
}

/** The changes that make a difference to a picture of this size. */
function changesFor(bytes: Uint8Array, { frame, slack, neededSide, ...changes }: View): Changes {
  const size = inspectPicture(bytes)
  if (!size) return changes
  const isStretched = frame && slack && misfitOf(aspectAfter(changes.crop, size), frame) > Math.log(slack)
  const isTooLarge =
    neededSide && bytes.length > LARGEST_SMALL_FILE && Math.max(size.width, size.height) >= 2 * neededSide
  return {
    ...changes,
    aspect: isStretched ? Number((frame.width / frame.height).toPrecision(3)) : undefined,
    neededSide: isTooLarge ? neededSide : undefined,
  }
}

/** What each import has made, by the file and its changes. A logo may be on every slide. */
const MADE = new WeakMap<State['gathered'], Map<string, Promise<Uint8Array | Problem>>>()

async function convert(file: Uint8Array, type: string, given: View, state: State): Promise<Uint8Array | Problem> {
  const isVector = type === 'svg' || METAFILE.test(type)
  if (!isVector && !PIXELS.test(type))
    return { problem: type === 'bin' ? 'it is damaged' : `browsers do not show its format, ${type.toUpperCase()}` }
  const facts = isVector ? undefined : inspectPicture(file)
  const [bytes, view] = facts?.isTurned && type === 'jpg' ? withoutDoubleTurn(file, facts, given) : [file, given]
  const changes = changesFor(bytes, view)
  if (!isVector && MEDIA_TYPES[type] && !Object.values(changes).some(Boolean)) return bytes
  if (facts && facts.width * facts.height > MOST_PIXELS) return { problem: 'it is too large' }

  const made = MADE.get(state.gathered) ?? new Map<string, Promise<Uint8Array | Problem>>()
  const key = hashOf(bytes, JSON.stringify(changes))
  const result =
    made.get(key) ??
    (isVector ? vectorAsSeen(bytes, type !== 'svg', changes, view.frame) : recast({ bytes, type, changes }))
  MADE.set(state.gathered, made.set(key, result))
  return result
}

/** The first of some files that can be shown in this way. */
export async function asSeen(files: Uint8Array[], given: View, state: State): Promise<Picture | Unusable> {
  const view = given.frame?.width && given.frame.height ? given : { ...given, frame: undefined }
  let unusable: Unusable = { problem: 'its file is missing' }
  for (const file of files) {
    const type = pictureFormatOf(file) ?? 'bin'
    const bytes = await convert(file, type, view, state)
    if (isProblem(bytes)) {
      // An SVG as it came could run something.
      const original = type === 'svg' ? undefined : { bytes: file, extension: type }
      unusable = { problem: bytes.mishap === 'crashed' ? 'it is damaged' : bytes.problem, original }
      continue
    }
    const extension = pictureFormatOf(bytes) ?? type
    if (extension === 'svg' && view.crop) remark(state, 'cropped SVG pictures, whose files still hold what is cut off')
    if (extension === 'gif' && (view.degrees || view.isMirrored || view.isOval || view.colours))
      remark(state, 'animated pictures that are no longer turned, rounded or recoloured')
    return { bytes, extension, mediaType: MEDIA_TYPES[extension] ?? '' }
  }
  return unusable
}
