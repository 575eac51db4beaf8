// A file's format, by its content. The names in a package are often wrong, and are someone else's.
import { inspectPicture } from '@crossdeck/engines/internal/pictures'

type Signatures = [extension: string, start: RegExp][]

const OTHER_PICTURES: Signatures = [
  ['emf', /^01000000.{72}20454d46/],
  ['wmf', /^(?:d7cdc69a|0[12]000900)/],
  ['emz', /^1f8b/],
  ['pdf', /^25504446/],
  ['eps', /^(?:25215053|c5d0d3c6)/],
  ['wdp', /^4949bc/],
  ['tiff', /^(?:49492a00|4d4d002a)/],
]
/** The kinds of MP4 are told apart by the four letters after `ftyp`. */
const RECORDINGS: Signatures = [
  ['m4a', /^.{8}667479704d3441/],
  ['mov', /^.{8}(?:6674797071742020|6d6f6f76|6d646174|77696465)/],
  ['mp4', /^.{8}66747970/],
  ['webm', /^1a45dfa3/],
  ['ogg', /^4f676753/],
  ['flac', /^664c6143/],
  ['wav', /^52494646.{8}57415645/],
  ['avi', /^52494646.{8}41564920/],
  ['wmv', /^3026b275/],
  ['mpg', /^000001b[a3]/],
  ['aac', /^fff[0189]/],
  ['mp3', /^(?:494433|ff[ef])/],
  ['mid', /^4d546864/],
  ['aiff', /^464f524d/],
  ['swf', /^(?:46|43|5a)5753/],
]

function formatAmong(signatures: Signatures, bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 44), (byte) => byte.toString(16).padStart(2, '0')).join('')
  return signatures.find(([, signature]) => signature.test(start))?.[0]
}

export const pictureFormatOf = (bytes: Uint8Array): string | undefined =>
  formatAmong(OTHER_PICTURES, bytes) ?? inspectPicture(bytes)?.type

export const recordingFormatOf = (bytes: Uint8Array): string | undefined => formatAmong(RECORDINGS, bytes)
