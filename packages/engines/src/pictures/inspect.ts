import { imageSize } from 'image-size'
import { parseXml } from '../svg/tree.js'

/** What a picture's file says of it. */
export interface PictureFacts {
  /** Such as `png`, `jpg` or `svg`. */
  type: string
  /** As it is seen. */
  width: number
  height: number
  /** The file asks to be turned or mirrored. */
  isTurned: boolean
}

const UNITS: Record<string, number> = { pt: 4 / 3, pc: 16, in: 96, cm: 37.8, mm: 3.78, em: 16, ex: 8, '%': 0 }
/** An SVG without a size of its own is as large as it may be. */
const ANY_SIZE = 1200

function svgFacts(bytes: Uint8Array): PictureFacts | undefined {
  const {
    width: across = '',
    height: down = '',
    viewBox = '',
  } = parseXml(new TextDecoder().decode(bytes), 'svg')?.attributes ?? {}
  const [width = 0, height = 0] = [across, down].map(
    (length) => Number.parseFloat(length) * (UNITS[length.replace(/^[\d.]+/, '')] ?? 1) || 0,
  )
  const [, , boxWidth = 0, boxHeight = 0] = viewBox
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const aspect = width && height ? width / height : boxWidth / boxHeight
  const shown = width || height * aspect || ANY_SIZE
  return aspect > 0 && aspect < Infinity
    ? { type: 'svg', width: shown, height: shown / aspect, isTurned: false }
    : undefined
}

export const isMarkup = (bytes: Uint8Array): boolean => /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)))

/** A picture's format and size, or nothing if these bytes are no picture. */
export function inspectPicture(bytes: Uint8Array): PictureFacts | undefined {
  if (isMarkup(bytes)) return svgFacts(bytes)
  try {
    const { type = '', width, height, orientation = 1 } = imageSize(bytes)
    const size = orientation > 4 ? { width: height, height: width } : { width, height }
    return width > 0 && height > 0 ? { type, ...size, isTurned: orientation > 1 } : undefined
  } catch {
    // It throws for every format that it does not know, and for a file that is cut short.
    return undefined
  }
}
