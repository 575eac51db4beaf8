// The footer, the date, the number and the logo.
import { between, partIn } from '../boxes.js'
import type { Box, Content, Placeholder, Run, Shape } from '../model.js'
import { standIn } from '../scene/places.js'
import type { Ground } from '../template/ground.js'
import { plainLevels } from '../template/levels.js'
import { clearOfMarks } from '../template/rooms.js'
import { fill } from './placeholders.js'

/** Where a foot may stand if the layout has no place for it, as parts of the height. The lowest is the best. */
const STRIPS = [0.94, 0.89, 0.84, 0.79]

/** The lowest strip between two parts of the width that has most of it free. */
function stripOn(ground: Ground, from: number, to: number, taken: Box[]): Box {
  const { width, height } = ground.slide
  const strips = STRIPS.map((top) => between(width * from, height * top, width * to, height * (top + 0.045)))
  const isFree = (box: Box) =>
    !ground
      .cellsIn(box)
      .flat()
      .some(({ isMarked }) => isMarked) && !taken.some((each) => partIn(box, each) > 0.02)
  return (
    strips.map((strip) => clearOfMarks(strip, ground, taken)).find((box) => ground.isPlain || isFree(box)) ??
    (strips[0] as Box)
  )
}

/** What the layout has no place for is a text box, clear of its logos. A section without those places is meant to have no foot. */
export function footOf({ footer, date, logo, number, scene }: Content, smallest: number): Shape[] {
  const { layout, ground, backdrop, body, isOpening } = scene
  const { width, height } = ground.slide
  const filling = { smallest: smallest * 0.7, leastScale: 0.5 }
  const taken = layout.number && number ? [layout.number.box] : []
  const shapesOf = (
    runs: Run[],
    place: Placeholder | undefined,
    [from, to]: [number, number],
    align?: 'right',
  ): Shape[] => {
    if (place) {
      const box = clearOfMarks(place.box, ground)
      return fill(box.width < place.box.width - 1 ? { ...place, box, isMoved: true } : place, runs, filling)
    }
    if (isOpening) return []
    const own = standIn('footer', stripOn(ground, from, to, taken), plainLevels(smallest, body.levels[0]))
    return fill(own, runs, { ...filling, align }).map((shape) => ({ ...shape, placeholder: undefined }))
  }
  const isNumbered = ground.layers.some(({ showsSlideNumber }) => showsSlideNumber)
  const [numeral] =
    number && !isNumbered ? shapesOf([{ text: String(number) }], layout.number, [0.88, 0.96], 'right') : []
  const shapes = [
    ...(footer ? shapesOf(footer, layout.footer, [0.06, 0.86]) : []),
    ...(date && layout.date ? fill(layout.date, date, filling) : []),
    ...(numeral?.kind === 'text' ? [{ ...numeral, isSlideNumber: true }] : []),
  ]
  if (!logo) return shapes
  const scale = Math.min((height * 0.05) / logo.height, (width * 0.05) / logo.width)
  const x = width * (backdrop.picture?.side === 'left' ? 0.5 : 0.007)
  const box = { x, y: height * 0.935, width: logo.width * scale, height: logo.height * scale }
  return [...shapes, { kind: 'picture', file: logo, alt: 'Logo', cues: [], box }]
}
