// The footer, the date, the number and the logo.
import { between } from '../boxes.js'
import type { Box, Content, Placeholder, Run, Shape } from '../model.js'
import { standIn } from '../scene/places.js'
import { plainLevels } from '../template/levels.js'
import { clearOfMarks } from '../template/rooms.js'
import { fill } from './placeholders.js'

/** Where the slide's foot starts if the layout has no place for it, as a part of the height. */
export const FOOT = 0.94

export const needsFootRoom = ({ footer, hasNumber, scene: { layout } }: Content): boolean =>
  (footer !== undefined && !layout.footer) || (hasNumber && !layout.number)

/** What the layout has no place for is a text box, clear of its logos. */
export function footOf({ footer, date, logo, hasNumber, scene }: Content, smallest: number): Shape[] {
  const { layout, ground, backdrop, body } = scene
  const { width, height } = ground.slide
  const strip = (from: number, to: number): Box => between(width * from, height * FOOT, width * to, height * 0.985)
  const shapesOf = (runs: Run[], place: Placeholder | undefined, box: Box, align?: 'right') => {
    const taken = layout.number && hasNumber ? [layout.number.box] : []
    const own = place ?? standIn('footer', clearOfMarks(box, ground, taken), plainLevels(smallest, body.levels[0]))
    const shapes = fill(own, runs, { smallest: smallest * 0.7, leastScale: 0.5, align: place ? undefined : align })
    return place ? shapes : shapes.map((shape) => ({ ...shape, placeholder: undefined }))
  }
  const [number] = hasNumber ? shapesOf([{ text: '00' }], layout.number, strip(0.88, 0.96), 'right') : []
  const shapes = [
    ...(footer ? shapesOf(footer, layout.footer, strip(0.06, 0.86)) : []),
    ...(date && layout.date ? shapesOf(date, layout.date, layout.date.box) : []),
    ...(number?.kind === 'text' ? [{ ...number, isSlideNumber: true }] : []),
  ]
  if (!logo) return shapes
  const scale = Math.min((height * 0.05) / logo.height, (width * 0.05) / logo.width)
  const x = width * (backdrop.picture?.side === 'left' ? 0.5 : 0.007)
  const box = { x, y: height * 0.935, width: logo.width * scale, height: logo.height * scale }
  return [...shapes, { kind: 'picture', file: logo, alt: 'Logo', cues: [], box }]
}
