// What each shape is to the eye, and where it is seen.
import { around, type Box, between, bottomOf, rightOf, shared } from '@crossdeck/office/internal'
import { fillOf, formOf, outlineOf } from '../looks.js'
import { isRecording } from '../pictures/index.js'
import { altOf } from '../pictures/words.js'
import { contentOfFrame, type Shape } from '../shapes.js'
import { shapesOfSmartArt } from '../smart-art/index.js'
import type { State } from '../state.js'
import { isCode } from '../text/listings.js'
import { markerOf } from '../text/lists.js'
import { isBlank, type Paragraph, type Text, wordsOf } from '../text/read.js'
import { type Line, setText } from '../text/set.js'

export interface Thing {
  /**
   * `prose` stays text wherever it stands. A `label` is a few words without a frame, a `box` a few words in one, and a
   * `mark` any shape without words. An `object` is a table, a chart, a film or the like.
   */
  role: 'prose' | 'label' | 'box' | 'mark' | 'picture' | 'object'
  shape: Shape
  /** What can be seen of it. For text without a frame, that is only its words. */
  box: Box
  /** Those with words, if its text is level. */
  lines: Line[]
  /** Its place among the shapes, from the back. */
  depth: number
}

/** In letters. */
const LONGEST_LABEL = 110

export const isRectangle = (shape: Shape): boolean =>
  /^(?:rect|round(?:1|2Same|2Diag)?Rect|snip\w+Rect|flowChartProcess|flowChartAlternateProcess)$/.test(formOf(shape))

export const lettersIn = ({ paragraphs }: Text): number => paragraphs.map(wordsOf).join('').replace(/\s+/g, ' ').length

function isProse(shape: Shape, text: Text, isFramed: boolean, state: State): boolean {
  const paragraphs = text.paragraphs.filter((each) => !isBlank(each))
  if (shape.placeholder || paragraphs.some(({ runs }) => runs.some(({ math }) => math?.name === 'm:oMathPara')))
    return true
  if (!isRectangle(shape) && formOf(shape) !== 'custom') return lettersIn(text) > 3 * LONGEST_LABEL
  const isLeftAligned = paragraphs[0]?.align !== 'center'
  if (!isFramed && isLeftAligned && paragraphs.length > 2 && lettersIn(text) > LONGEST_LABEL / 2) return true
  const code = paragraphs.filter((each) => isCode(each, state))
  const isListing = code.length > 1 || code.some((each) => /\n.|(?=.*[(=;$]).{20}/.test(wordsOf(each)))
  return (
    isListing ||
    paragraphs.filter((each) => markerOf(each, paragraphs).marker).length > 1 ||
    lettersIn(text) > LONGEST_LABEL
  )
}

function roleOf(shape: Shape, state: State): Thing['role'] | undefined {
  const { kind, text } = shape
  // A stray dot of ink or a pixel that tracks. What the author described is neither.
  if (!text && Math.max(shape.box.width, shape.box.height) < scaled(5, state) && !altOf(shape)) return undefined
  if (kind === 'frame') return 'object'
  if (kind === 'picture') return isRecording(shape) ? 'object' : 'picture'
  const fill = fillOf(shape, state.sheet)
  const isSeen = fill !== undefined || outlineOf(shape, state.sheet) !== undefined
  if (text) return isProse(shape, text, isSeen, state) ? 'prose' : isSeen ? 'box' : 'label'
  if (fill?.xml.name === 'a:blipFill') return 'picture'
  // An empty placeholder is not shown.
  return isSeen && !shape.placeholder ? 'mark' : undefined
}

/** SmartArt that stays a drawing is one with the shapes that were added around it. */
export function thingsOf(shapes: Shape[], state: State): Thing[] {
  const isAmongShapes = (shape: Shape) =>
    shapes.some((other) => other !== shape && !other.placeholder && gapOf(other.box, shape.box) === 0)
  const opened = shapes.flatMap(
    (shape) =>
      (contentOfFrame(shape)?.name.endsWith(':relIds') && isAmongShapes(shape) && shapesOfSmartArt(shape, state)) ||
      shape,
  )
  return opened.flatMap((shape, depth): Thing[] => {
    const role = roleOf(shape, state)
    const { text, frame, degrees } = shape
    const isLevel = text && !text.turn && degrees % 360 === 0
    const lines = isLevel ? setText(text, frame).filter(({ box }) => box.width > 0) : []
    const box = lines.length > 0 && role !== 'box' ? around(lines.map((line) => line.box)) : shape.box
    return role ? [{ role, shape, box, lines, depth }] : []
  })
}

/** The thing with only these paragraphs for its text. */
export const withParagraphs = (thing: Thing, paragraphs: Paragraph[]): Thing => ({
  ...thing,
  lines: thing.lines.filter(({ paragraph }) => paragraphs.includes(paragraph)),
  shape: { ...thing.shape, text: thing.shape.text && { ...thing.shape.text, paragraphs } },
})

const grown = (box: Box, by: number): Box => between(box.x - by, box.y - by, rightOf(box) + by, bottomOf(box) + by)

/** The distance of two boxes, which is 0 if they touch. */
export const gapOf = (a: Box, b: Box): number =>
  Math.hypot(Math.max(a.x - rightOf(b), b.x - rightOf(a), 0), Math.max(a.y - bottomOf(b), b.y - bottomOf(a), 0))

/** The part of the first box that lies in the second. A line has a little width for this. */
export function partWithin(inner: Box, outer: Box): number {
  const whole = grown(inner, 0.5)
  const { width, height } = shared(whole, outer)
  return (width * height) / (whole.width * whole.height)
}

export const boxAround = (things: readonly { box: Box }[]): Box => around(things.map(({ box }) => box))

/** A length that is given for a slide of 720 pixels' height, on this one. */
export const scaled = (length: number, { sheet }: State): number => (length * sheet.area.height) / 720
