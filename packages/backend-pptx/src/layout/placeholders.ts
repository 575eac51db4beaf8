import type { Box, Content, Paragraph, Placeholder, Run, Shape, SlideLayout, TextShape } from '../model.js'
import type { Template } from '../template/open.js'
import { inkOn } from '../template/own-theme.js'
import { setText, type Type } from './text.js'

const TITLE_SCALES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.5, 0.42, 0.35, 0.29, 0.24]

/** For a template that lacks one. */
export const standIn = (type: string, box: Box, size: number): Placeholder => ({
  attributes: { type },
  box,
  insets: [0, 0, 0, 0],
  sizes: Array(9).fill(size),
  isCapitals: false,
  isStandIn: true,
})
export const bottomOf = ({ y, height }: Box) => y + height

/** One line or a few in a placeholder. They shrink to its box, and where that is not enough, the box grows. */
export function fill(
  placeholder: Placeholder,
  runs: Run[],
  type: Omit<Type, 'sizes' | 'scale'>,
  leastScale: number,
  align?: Paragraph['align'],
  direction?: Paragraph['direction'],
): Shape[] {
  const { box, sizes, isCapitals } = placeholder
  const paragraph = { runs, level: 0, gap: 0, cues: [], align, direction }
  // Titles are often bold, and what a template says of that is not read.
  const setAt = (scale: number) =>
    setText([paragraph], box, { ...type, sizes, scale, fontWidth: type.fontWidth * (isCapitals ? 1.35 : 1.09) })
  const scales = TITLE_SCALES.filter((scale) => scale >= leastScale)
  const text = setAt(
    scales.find((scale) => setAt(scale).height <= box.height + 1 && setAt(scale).widestWord <= box.width) ??
      scales.at(-1) ??
      1,
  )
  return [
    {
      kind: 'text',
      placeholder,
      box: { ...box, height: Math.max(box.height, text.height) },
      paragraphs: text.paragraphs,
      padding: [0, 0],
      cues: [],
    },
    ...text.pictures,
  ]
}

export function footOf(
  { footer, logo, hasNumber, backdrop }: Content,
  layout: SlideLayout,
  { width, height }: Template,
  type: Omit<Type, 'sizes' | 'scale'>,
): Shape[] {
  const strip = { y: height * 0.935, height: height * 0.05 }
  const shapes: Shape[] = []
  if (footer)
    shapes.push(
      ...fill(
        layout.footer ?? standIn('ftr', { ...strip, x: width * 0.06, width: width * 0.78 }, type.smallest),
        footer,
        { ...type, smallest: type.smallest * 0.7 },
        0.5,
      ),
    )
  if (hasNumber) {
    const colour = backdrop.tone && { name: inkOn(backdrop.tone) }
    const [number] = fill(
      layout.number ?? standIn('sldNum', { ...strip, x: width * 0.88, width: width * 0.07 }, type.smallest),
      [{ text: '00', colour }],
      { ...type, smallest: 0 },
      1,
    )
    shapes.push({ ...(number as TextShape), isSlideNumber: true })
  }
  if (logo) {
    const scale = Math.min(strip.height / logo.height, (width * 0.05) / logo.width)
    shapes.push({
      kind: 'picture',
      file: logo,
      alt: 'Logo',
      cues: [],
      box: {
        x: width * (backdrop.picture?.side === 'left' ? 0.5 : 0.007),
        y: strip.y,
        width: logo.width * scale,
        height: logo.height * scale,
      },
    })
  }
  return shapes
}

/** The first running text over each of the layout's bodies becomes that placeholder, so that the outline view has it. */
export function adoptPlaceholders(shapes: Shape[], bodies: Placeholder[], area: Box): void {
  const free = [...bodies]
  for (const shape of shapes) {
    if (shape.kind !== 'text' || shape.frame) continue
    const middle = shape.box.x + shape.box.width / 2
    const index = bodies.length === 1 ? 0 : free.findIndex(({ box }) => box.x <= middle && middle <= box.x + box.width)
    shape.placeholder = index < 0 ? undefined : free.splice(index, 1)[0]
    const isLowest = !shapes.some(
      ({ box }) => box.y > shape.box.y + shape.box.height - 1 && box.x < middle && middle < box.x + box.width,
    )
    if (shape.placeholder && isLowest) shape.box.height = Math.max(bottomOf(area) - shape.box.y, shape.box.height)
  }
}
