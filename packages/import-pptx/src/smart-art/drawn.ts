// The shapes that PowerPoint has laid SmartArt out as.
import { at, inPixels, type Placing } from '@crossdeck/office/internal'
import { withPrefix } from '../prefixes.js'
import { type Shape, shapesOfTree } from '../shapes.js'
import type { Sheet } from '../sheet.js'

/** `part` is the path of the `dsp:drawing`, whose lengths count from the corner of the frame. */
export function shapesDrawnIn(part: string, { frame, id, groups }: Shape, sheet: Sheet): Shape[] {
  const tree = at(withPrefix('p', sheet.parts.xml(part, 'dsp:drawing')), 'p:spTree')
  const place: Placing = (box) => {
    const own = inPixels(box)
    return { ...own, x: own.x + frame.x, y: own.y + frame.y }
  }
  // They all have the id 0. As a group with the frame's id, they come on its click.
  return shapesOfTree(tree, part, sheet, place).map((shape, index) => ({
    ...shape,
    id: `${id}.${index}`,
    groups: [...groups, id],
  }))
}
