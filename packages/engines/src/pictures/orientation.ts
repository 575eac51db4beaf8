// A camera stores a photo as its sensor saw it, with a note on how to turn it. Programs differ on whether that counts.
import { segmentsIn } from './jpeg.js'

/** What makes stored pixels upright: they are mirrored from left to right first, and then turned clockwise. */
export interface Turn {
  degrees: 0 | 90 | 180 | 270
  isMirrored: boolean
}

/** For EXIF's orientations 2 to 8. */
const TURNS: Turn[] = [
  { degrees: 0, isMirrored: true },
  { degrees: 180, isMirrored: false },
  { degrees: 180, isMirrored: true },
  { degrees: 270, isMirrored: true },
  { degrees: 90, isMirrored: false },
  { degrees: 90, isMirrored: true },
  { degrees: 270, isMirrored: false },
]
const APP1 = 0xffe1
const ORIENTATION_TAG = 0x0112
const EXIF = 'Exif\0\0'

/** What the segments hold in which a JPEG has its EXIF and XMP. */
const notesIn = (jpeg: Uint8Array) => segmentsIn(jpeg, APP1).map((segment) => segment.subarray(4))

/** Sets the orientation to upright, and gives the one that was there. */
function resetExif(tiff: Uint8Array): number | undefined {
  if (tiff.length < 8) return undefined
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length)
  const isLittleEndian = tiff[0] === 0x49
  const directory = view.getUint32(4, isLittleEndian)
  const count = directory + 2 <= tiff.length ? view.getUint16(directory, isLittleEndian) : 0
  for (let at = directory + 2; at + 12 <= Math.min(tiff.length, directory + 2 + 12 * count); at += 12) {
    if (view.getUint16(at, isLittleEndian) !== ORIENTATION_TAG) continue
    const orientation = view.getUint16(at + 8, isLittleEndian)
    view.setUint16(at + 8, 1, isLittleEndian)
    return orientation
  }
  return undefined
}

/** A copy of a JPEG that asks for no turn, and the turn that it asked for. Its pixels are untouched. */
export function takeTurn(jpeg: Uint8Array): { bytes: Uint8Array; turn: Turn } | undefined {
  const bytes = new Uint8Array(jpeg)
  let orientation: number | undefined
  for (const note of notesIn(bytes)) {
    const text = new TextDecoder('latin1').decode(note)
    const found = text.startsWith(EXIF) ? resetExif(note.subarray(EXIF.length)) : undefined
    orientation ??= found
    // Editors repeat it in XMP, where the digit is exchanged so that the segment keeps its length.
    const repeated = text.search(/(?<=tiff:Orientation(?:=["']|>))[2-8]/)
    if (repeated >= 0) note[repeated] = '1'.charCodeAt(0)
  }
  const turn = TURNS[(orientation ?? 1) - 2]
  return turn && { bytes, turn }
}
