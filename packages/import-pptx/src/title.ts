// Which text is a slide's title.
import { bottomOf } from '@crossdeck/office/internal'
import { isArrow } from './arrange/ornaments.js'
import { boxAround, gapOf, lettersIn, type Thing, withParagraphs } from './arrange/things.js'
import type { State } from './state.js'
import { usualOf } from './text/accents.js'
import { inOneLine } from './text/inlines.js'
import { isBlank, type Paragraph, type Run } from './text/read.js'

/** In letters. */
const LONGEST_TITLE = 90

export const runsOf = ({ shape }: Thing): Run[] => inOneLine(shape.text?.paragraphs)
const sizeOf = (...things: Thing[]) => usualOf(things.flatMap(runsOf), ({ size }) => size) ?? 0
const paragraphsOf = ({ shape }: Thing) => shape.text?.paragraphs.filter((each) => !isBlank(each)) ?? []

function couldBeTitle(thing: Thing): boolean {
  const { text } = thing.shape
  const paragraphs = paragraphsOf(thing)
  const runs = runsOf(thing)
  const isPlain = !paragraphs.some(({ bullet }) => bullet) && !runs.some(({ math, link }) => math || link)
  const hasWords = runs.some((run) => /\p{L}/u.test(run.text) && !run.isMonospace)
  return (
    isPlain &&
    hasWords &&
    thing.lines.length > 0 &&
    paragraphs.length <= 2 &&
    !!text &&
    lettersIn(text) <= LONGEST_TITLE
  )
}

/** It labels a part of a drawing, or is the sentence that one takes apart. */
function isInDrawing(text: Thing, things: Thing[], state: State): boolean {
  const near = things.filter(({ role, box }) => role === 'mark' && gapOf(box, text.box) < text.box.height / 3)
  const isLow = text.box.y > state.sheet.area.height * 0.15
  if (isLow && near.filter(({ box }) => box.height < text.box.height).length > 2) return true
  const isSmall = sizeOf(text) < state.sheet.area.height / 22
  return isSmall && near.length > 0 && things.some((each) => isArrow(each, state))
}

/** It stands above all other text. The lower it stands, the larger it must be. */
function heads(text: Thing, others: Thing[], { sheet: { area } }: State): boolean {
  const middle = text.box.y + text.box.height / 2
  const larger = sizeOf(text) / sizeOf(...others)
  if (others.some(({ box, role }) => box.y <= middle && (role === 'prose' || larger <= 1.3))) return false
  if (bottomOf(text.box) < area.height * 0.14) return true
  return middle < area.height * 0.22 ? larger >= 1.1 : middle < area.height * 0.36 && larger >= 1.25
}

/** It is all that the slide has, or far larger than the little else, and no caption. */
function towers(text: Thing, things: Thing[], { sheet: { area } }: State): boolean {
  const others = things.filter((each) => each !== text && each.shape.text)
  const has = (role: Thing['role']) => things.some((each) => each.role === role)
  const isLarge = sizeOf(text) > area.height / (has('picture') ? 14 : 22)
  return (
    things.length === 1 ||
    (isLarge && !has('object') && others.length < 6 && others.every((each) => sizeOf(text) >= sizeOf(each) * 1.3))
  )
}

/** The topmost text in two, if it starts with lines that stand out from its others. */
function withHeadingApart(things: Thing[], isFirstSlide: boolean): Thing[] | undefined {
  const [top] = things.filter(({ shape }) => shape.text).sort((a, b) => a.box.y - b.box.y)
  const [first, ...others] = top ? paragraphsOf(top) : []
  const isBold = ({ runs }: Paragraph) => usualOf(runs, (run) => run.isBold)
  const isLesser = (each: Paragraph) =>
    first && (each.size <= first.size / 1.15 || (isFirstSlide && isBold(first) && !isBold(each)))
  const end = others.findIndex((each) => each.size !== first?.size || isBold(each) !== isBold(first))
  const rest = end < 0 ? [] : others.slice(end)
  if (!top || !first || rest.length === 0 || !rest.every(isLesser)) return undefined
  const parts = [[first, ...others.slice(0, end)], rest].map((some) => withParagraphs(top, some))
  return [
    ...parts.map((part) => (part.lines.length > 0 ? { ...part, box: boxAround(part.lines) } : part)),
    ...things.filter((each) => each !== top),
  ]
}

function titleAmong(things: Thing[], state: State): Thing | undefined {
  const texts = things.filter(({ shape }) => shape.text)
  const candidates = texts
    .filter((each) => couldBeTitle(each) && !isInDrawing(each, things, state))
    .sort((a, b) => sizeOf(b) - sizeOf(a) || a.box.y - b.box.y)
  return (
    texts.find(({ shape }) => shape.placeholder === 'title') ??
    candidates.find((each) =>
      heads(
        each,
        texts.filter((other) => other !== each),
        state,
      ),
    ) ??
    candidates.slice(0, 1).find((each) => towers(each, things, state))
  )
}

/** Takes the title out of a slide's things: its placeholder, or else the text or the first lines that play its part. */
export function takeTitle(all: Thing[], state: State): { title?: Thing; things: Thing[] } {
  const whole = titleAmong(all, state)
  if (whole) return { title: whole, things: all.filter((each) => each !== whole) }
  const parted = withHeadingApart(all, state.number === 1) ?? []
  const [title, ...things] = parted
  const isTitle = title && couldBeTitle(title) && (state.number === 1 || titleAmong(parted, state) === title)
  return isTitle ? { title, things } : { things: all }
}
