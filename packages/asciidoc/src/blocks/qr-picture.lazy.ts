// Draws a QR code as a PNG, which every output and every safe mode takes as it is.
import { encode as toPng } from 'fast-png'
import { encode } from 'uqr'

/** The white margin that the standard asks for, in squares. */
const QUIET_ZONE = 4
/** In pixels. A picture shrinks to the space that it has, so this one takes all of it. */
const LEAST_WIDTH = 720
const [BLACK, WHITE] = [0, 0xff]

/** Black on white. `version` grows with the number of squares. It is undefined if no code holds that much text. */
export default function qrPictureOf(text: string): { png: Uint8Array; version: number } | undefined {
  const code = codeOf(text)
  if (!code) return undefined
  // A pixel is one bit, so a square is whole bytes wide.
  const bytes = Math.ceil(LEAST_WIDTH / 8 / code.size)
  const lines = code.data.flatMap((row) => {
    const line = row.flatMap((isDark) => Array<number>(bytes).fill(isDark ? BLACK : WHITE))
    return Array<number[]>(bytes * 8).fill(line)
  })
  const { length } = lines
  const png = toPng({ width: length, height: length, channels: 1, depth: 1, data: Uint8Array.from(lines.flat()) })
  return { png, version: code.version }
}

function codeOf(text: string) {
  try {
    // A slide gets no scratches, so the fewest and largest squares are best. What room is left corrects errors.
    return encode(text, { ecc: 'L', boostEcc: true, border: QUIET_ZONE })
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}
