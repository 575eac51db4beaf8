// The shapes that PowerPoint has laid SmartArt out as.
import { at, inPixels, type Placing } from '@crossdeck/office/internal'
import { withPrefix } from '../prefixes.js'
import { type Shape, shapesOfTree } from '../shapes.js'
import type { Sheet } from '../sheet.js'

/** `part` is the path of the `dsp:drawing`, whose lengths count from the corner of the frame. */
export function shapesDrawnIn(part: string, { frame }: Shape, sheet: Sheet): Shape[] {
  const tree = at(withPrefix('p', sheet.parts.xml(part, 'dsp:drawing')), 'p:spTree')
  const place: Placing = (box) => {
    const own = inPixels(box)
    return { ...own, x: own.x + frame.x, y: own.y + frame.y }
  }
  // They all have the id 0, and need their own.
  return shapesOfTree(tree, part, sheet, place).map((shape, index) => ({
    ...shape,
    id: `${part} ${index}`,
    groups: [],
  }))
}
