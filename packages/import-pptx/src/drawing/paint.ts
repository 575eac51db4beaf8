// All that one shape paints, from the back to the front.
import { at, childrenOf, descendantsOf, type Xml } from '@crossdeck/office/internal'
import { fillOf } from '../looks.js'
import type { Shape } from '../shapes.js'
import { linkIn, wordsOf } from '../text/read.js'
import { areasOf, pictureOf } from './areas.js'
import { isStacked } from './formulas.js'
import { geometryOf } from './geometry.js'
import type { Canvas, Mark } from './marks.js'
import { addressOf, group } from './markup.js'
import { linesOf } from './outlines.js'
import { wordsOn } from './words.js'

export interface Painted {
  marks: Mark[]
  /** It has a picture that cannot be shown, or is an object without one. */
  lacksPicture: boolean
}

function pictureFillOf(shape: Shape, { sheet }: Canvas): Xml | undefined {
  // Another program's object has a picture of itself deep inside, and a Mac offers a choice of two formats.
  if (shape.kind === 'picture' || shape.kind === 'frame')
    return descendantsOf(shape.xml).findLast(({ name }) => name === 'p:blipFill')
  const fill = fillOf(shape, sheet)?.xml
  return fill?.name === 'a:blipFill' ? fill : undefined
}

/** An area and the line around it are one element, so that an editor moves them together. */
function joined(areas: Mark[], lines: Mark[]): Mark[] {
  const [area, line] = [areas.at(-1), lines[0]]
  if (!area || !line || area.element.attributes.d !== line.element.attributes.d) return [...areas, ...lines]
  const attributes = { ...line.element.attributes, ...area.element.attributes }
  return [
    ...areas.slice(0, -1),
    { ...area, element: { ...area.element, attributes }, box: line.box },
    ...lines.slice(1),
  ]
}

async function paintedItself(shape: Shape, canvas: Canvas): Promise<Painted> {
  const { text, kind, xml } = shape
  const fill = pictureFillOf(shape, canvas)
  // An empty placeholder is seen only while the slide is edited.
  if (shape.placeholder && kind === 'shape' && !text && !fill) return { marks: [], lacksPicture: false }
  const { contours, textFrame } = await geometryOf(shape, canvas)
  const picture = fill && (await pictureOf(fill, shape, contours, canvas))
  const areas = [...areasOf(shape, contours, canvas), ...(picture ? [picture] : [])]
  const href = addressOf(linkIn(at(childrenOf(xml)[0], 'p:cNvPr'), shape.part, canvas.sheet))
  const marks = [
    ...joined(areas, linesOf(shape, contours, canvas)),
    ...(text ? wordsOn(shape, text, textFrame, canvas) : []),
  ]
  const linked = (mark: Mark) =>
    descendantsOf(mark.element).some(({ name }) => name === 'a')
      ? mark
      : { ...mark, element: group('a', { 'xlink:href': href }, [mark.element]) }
  return { marks: href ? marks.map(linked) : marks, lacksPicture: !picture && (Boolean(fill) || kind === 'frame') }
}

/** Text with more letters than this beside its formulas stays text. */
const LONGEST_LABEL = 20

function isMainlyStacked({ text }: Shape): boolean {
  const runs = text?.paragraphs.flatMap((paragraph) => paragraph.runs) ?? []
  const label = wordsOf({ runs: runs.filter(({ math }) => !math) })
  return runs.some(({ math }) => math && isStacked(math)) && label.trim().length <= LONGEST_LABEL
}

/** Ink, a map, or a formula with fractions is best shown by the picture that the file has for older programs. */
export async function painted(shape: Shape, canvas: Canvas): Promise<Painted> {
  const { fallback = [], kind, id } = shape
  const standIn = fallback.length === 1 ? fallback[0] : fallback.find((each) => each.id === id)
  if (standIn && (kind === 'frame' || isMainlyStacked(shape))) {
    const other = await paintedItself(standIn, canvas)
    if (other.marks.some((mark) => mark.kind === 'picture')) return other
  }
  return paintedItself(shape, canvas)
}
