import { PDFArray, type PDFDict } from '@cantoo/pdf-lib'
import type { Hint } from '../hints.js'
import { multiply } from './matrices.js'
import { key } from './objects.js'
import type { Stretch, Surface } from './tags.js'

/** The uppermost of the untagged bitmaps whose middle is in a hint's box. Each is given out only once. */
export function takeBitmap({ box }: Hint, page: PDFDict, surfaces: Surface[]): Stretch | undefined {
  const { height } = page.lookup(key('MediaBox'), PDFArray).asRectangle()
  const isInBox = ({ bitmap }: Stretch) => {
    if (!bitmap || !box) return false
    const [, , , , x, y] = multiply([1, 0, 0, 1, 0.5, 0.5], bitmap)
    return box.left <= x && x <= box.right && box.top <= height - y && height - y <= box.bottom
  }
  const found = surfaces.flatMap(({ parts }) => parts.filter((part) => typeof part !== 'string')).findLast(isInBox)
  if (found) found.bitmap = undefined
  return found
}
