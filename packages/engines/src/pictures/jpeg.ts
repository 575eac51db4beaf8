// A JPEG starts with segments that say what its pixels mean. Each has a marker and a length.
import { joined } from './bytes.js'

const MARKERS = { app2: 0xffe2, startOfScan: 0xffda }
const PROFILE = 'ICC_PROFILE\0'
/** Where the first segment of a colour profile names its colour space. */
const COLOUR_SPACE = { start: 34, end: 38 }

const textOf = (bytes: Uint8Array) => String.fromCharCode(...bytes)

/** The segments with one marker, whole. They are views of the file, so a change to one changes that. */
export function segmentsIn(jpeg: Uint8Array, marker: number): Uint8Array[] {
  const view = new DataView(jpeg.buffer, jpeg.byteOffset, jpeg.length)
  const segments: Uint8Array[] = []
  for (let at = 2; at + 4 <= jpeg.length && jpeg[at] === 0xff && view.getUint16(at) !== MARKERS.startOfScan; ) {
    const end = at + 2 + view.getUint16(at + 2)
    if (view.getUint16(at) === marker) segments.push(jpeg.subarray(at, end))
    at = end
  }
  return segments
}

const profileIn = (jpeg: Uint8Array) =>
  segmentsIn(jpeg, MARKERS.app2).filter((segment) => textOf(segment.subarray(4, 4 + PROFILE.length)) === PROFILE)

/** Whether its colours mean red, green and blue, as those of a JPEG that we write do. */
export function hasRgbProfileOrNone(jpeg: Uint8Array): boolean {
  const [first] = profileIn(jpeg)
  return !first || textOf(first.subarray(COLOUR_SPACE.start, COLOUR_SPACE.end)) === 'RGB '
}

/** A new JPEG with the colour profile of the one that it was made from. Without it, a phone's photo looks pale. */
export function withProfileOf(original: Uint8Array, made: Uint8Array): Uint8Array {
  const profile = hasRgbProfileOrNone(original) ? profileIn(original) : []
  // The first segment says that this is a JFIF file, and must stay first.
  const afterFirst = 4 + new DataView(made.buffer, made.byteOffset).getUint16(4)
  return joined([made.subarray(0, afterFirst), ...profile, made.subarray(afterFirst)])
}
