// Shapes, connectors, text and pictures that belong together, as one SVG file.
import type { Block, Image } from '@crossdeck/ir'
import { SLIDE_HEIGHT } from '@crossdeck/ir/internal'
import { areaOf, type Box, between, bottomOf, rightOf, shared, type Xml } from '@crossdeck/office/internal'
import { hashOf } from '@crossdeck/platform'
import type { Shape } from '../shapes.js'
import { leftOut, type State, store } from '../state.js'
import { altOf } from './alt.js'
import { withBacking } from './backing.js'
import { isBlankOn, revealedBy } from './covers.js'
import type { Canvas, Mark } from './marks.js'
import { Definitions, fileOf, group } from './markup.js'
import { painted } from './paint.js'
import { boxAround, cornersOf } from './paths.js'
import { withCellsAsShapes } from './table.js'

const canvasFor = (state: State): Canvas => ({ ...state, definitions: new Definitions() })

const onSlide = (marks: Mark[], { sheet }: State) => marks.filter(({ box }) => areaOf(shared(box, sheet.area)) > 0)

/** In whole pixels, and cut at the slide's edges. */
function boxOf(marks: Mark[], { sheet }: State): Box {
  const box = boxAround(marks.flatMap((mark) => cornersOf(shared(mark.box, sheet.area))))
  const [down, up] = [(edge: number) => Math.floor(edge + 0.01), (edge: number) => Math.ceil(edge - 0.01)]
  const [left, top] = [down(box.x), down(box.y)]
  return between(left, top, Math.max(up(rightOf(box)), left + 1), Math.max(up(bottomOf(box)), top + 1))
}

/** Marks that follow each other and come with the same later click are in one group. */
function inSteps(marks: Mark[], later: number[]): Xml[] {
  const rows: { step: number; elements: Xml[] }[] = []
  for (const { click = 0, element } of marks) {
    const step = later.indexOf(click) + 1
    if (rows.at(-1)?.step !== step) rows.push({ step, elements: [] })
    rows.at(-1)?.elements.push(element)
  }
  return rows.flatMap(({ step, elements }) =>
    step > 0 ? group('g', { class: 'step', 'data-step': step }, elements) : elements,
  )
}

function imageOf(marks: Mark[], alt: string | undefined, canvas: Canvas): Image {
  const [first = 0, ...later] = [...new Set(marks.map(({ click = 0 }) => click))].sort((a, b) => a - b)
  const backed = withBacking(marks, canvas.paper)
  const { x, y, width, height } = boxOf(backed, canvas)
  const scale = SLIDE_HEIGHT / canvas.sheet.area.height
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: width * scale,
    height: height * scale,
    viewBox: `${x} ${y} ${width} ${height}`,
    // A path within another is a hole in PowerPoint, whichever way it runs.
    'fill-rule': 'evenodd',
    'clip-rule': 'evenodd',
  }
  const file = fileOf(group('svg', root, [...canvas.definitions.elements, ...inSteps(backed, later)]))
  return {
    type: 'image',
    source: store(canvas, hashOf(file), 'svg', file),
    ...(alt && { alt }),
    ...(first > 0 && { step: { index: first } }),
    ...(later.length > 0 && { partSteps: later }),
  }
}

/**
 * Shapes, from the back to the front, as one picture, or as none if they paint nothing on the slide. A comment follows
 * for each picture among them that cannot be shown.
 */
export async function readDrawing(given: Shape[], state: State): Promise<Block[]> {
  const shapes = given.flatMap((shape) => withCellsAsShapes(shape, state.sheet))
  const canvas = canvasFor(state)
  let marks: Mark[] = []
  const comments: Block[] = []
  for (const shape of shapes) {
    const { marks: own, lacksPicture } = await painted(shape, canvas)
    const [click, exit] = [state.clicks.ofShape(shape), state.clicks.ofExit(shape)]
    if (exit !== undefined && isBlankOn(state.paper, own)) marks = click > 0 ? marks : revealedBy(own, exit, marks)
    else marks.push(...onSlide(own, state).map((mark) => ({ click, ...mark })))
    if (lacksPicture)
      comments.push(leftOut(state, `the drawing lacks "${shape.name}", which has no picture that can be shown`))
  }
  return marks.length > 0 ? [imageOf(marks, altOf([...given, ...shapes]), canvas), ...comments] : comments
}
