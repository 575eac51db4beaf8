import { MARK_RING, markSizeOn } from '@crossdeck/ir/internal'
import type { Shape } from '../placed.js'
import { plainLevels } from '../template/levels.js'
import { setText } from './text.js'

/** The part of a mark's width that its number is high. Two digits must fit the square inside the circle. */
const LETTERING = { oneDigit: 0.58, more: 0.48 }

/** A picture and an oval for each of its marks. The slide has been mirrored by now, and the picture itself never is. */
export function withMarks(shape: Shape, unit: number): Shape[] {
  if (shape.kind !== 'picture' || !shape.marks) return [shape]
  const { marks, ...picture } = shape
  const { box, panel = shape } = picture
  const inner = markSizeOn({ width: box.width / unit, height: box.height / unit }) * unit
  const outlineWidth = inner * MARK_RING
  const size = inner + outlineWidth
  const ovals = marks.map(({ x, y, fill, ink, cues }, index): Shape => {
    const own = { x: box.x + box.width * x - size / 2, y: box.y + box.height * y - size / 2, width: size, height: size }
    const runs = [{ text: String(index + 1), isBold: true, colour: ink }]
    const type = {
      levels: plainLevels(inner * (index < 9 ? LETTERING.oneDigit : LETTERING.more)),
      scale: 1,
      smallest: 0,
    }
    const { paragraphs } = setText([{ runs, lists: [], cues: [], align: 'center' }], { ...own, width: Infinity }, type)
    const frame = { fill, outline: { name: '#ffffff' }, outlineWidth, isRound: true }
    return { kind: 'text', box: own, paragraphs, padding: [0, 0], frame, panel, cues }
  })
  return [{ ...picture, panel }, ...ovals]
}
