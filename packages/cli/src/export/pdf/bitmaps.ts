import { PDFArray, type PDFDict } from '@cantoo/pdf-lib'
import type { Hint } from '../hints.js'
import { key } from './objects.js'
import type { Stretch, Surface } from './tags.js'

const spans = (start: number, length: number, value: number) => (value - start) * (value - start - length) <= 0

/** The untagged bitmap that lies uppermost at a hint's middle. Each is given out only once. */
export function takeBitmap(
  { middle: [x, fromTop] = [0, 0] }: Hint,
  page: PDFDict,
  surfaces: Surface[],
): Stretch | undefined {
  const y = page.lookup(key('MediaBox'), PDFArray).asRectangle().height - fromTop
  const found = surfaces
    .flatMap(({ parts }) => parts.filter((part) => typeof part !== 'string'))
    .findLast(({ bitmap }) => bitmap && spans(bitmap[4], bitmap[0], x) && spans(bitmap[5], bitmap[3], y))
  if (found) found.bitmap = undefined
  return found
}
