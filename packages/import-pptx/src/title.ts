// Which text is a slide's title.
import { bottomOf } from '@crossdeck/office/internal'
import { gapOf, lettersIn, type Thing } from './arrange/things.js'
import type { Sheet } from './sheet.js'
import { usualOf } from './text/accents.js'
import { inOneLine } from './text/inlines.js'
import { isBlank, type Run } from './text/read.js'

/** In letters. */
const LONGEST_TITLE = 90

export const runsOf = ({ shape }: Thing): Run[] => inOneLine(shape.text?.paragraphs)
const sizeOf = (things: Thing[]) => usualOf(things.flatMap(runsOf), ({ size }) => size) ?? 0

function couldBeTitle({ shape: { text }, lines }: Thing): boolean {
  const paragraphs = text?.paragraphs.filter((each) => !isBlank(each)) ?? []
  const runs = paragraphs.flatMap((each) => each.runs)
  const isPlain = !paragraphs.some(({ bullet }) => bullet) && !runs.some(({ math, link }) => math || link)
  const hasWords = runs.some(({ text: words, isMonospace }) => /\p{L}/u.test(words) && !isMonospace)
  return (
    text !== undefined &&
    lines.length > 0 &&
    paragraphs.length <= 2 &&
    isPlain &&
    hasWords &&
    lettersIn(text) <= LONGEST_TITLE
  )
}

/** The title's placeholder. Without one, a short text that heads all the rest, or that is far larger than all others. */
export function titleAmong(things: Thing[], { area }: Sheet): Thing | undefined {
  const texts = things.filter(({ shape }) => shape.text)
  const placeholder = texts.find(({ shape }) => shape.placeholder === 'title')
  if (placeholder) return placeholder

  const candidates = texts.filter(couldBeTitle).sort((a, b) => sizeOf([b]) - sizeOf([a]) || a.box.y - b.box.y)
  const othersOf = (thing: Thing) => texts.filter((each) => each !== thing)
  const heading = candidates.find((thing) => {
    const middle = thing.box.y + thing.box.height / 2
    const isAlone = othersOf(thing).every(
      ({ box, role }) => box.y > middle || (role !== 'prose' && sizeOf([thing]) > sizeOf(othersOf(thing)) * 1.3),
    )
    const isHeader = bottomOf(thing.box) < area.height * 0.14
    // The lower it stands, the larger it must be.
    const least = middle < area.height * 0.22 ? 1.1 : middle < area.height * 0.36 ? 1.25 : Infinity
    return isAlone && (isHeader || (least < Infinity && sizeOf([thing]) >= sizeOf(othersOf(thing)) * least))
  })
  const title = heading ?? candidates[0]
  // A sentence that a drawing takes apart belongs to that.
  const touching = things.filter(
    ({ role, box }) =>
      role === 'mark' && title && box.height < title.box.height && gapOf(box, title.box) < title.box.height / 3,
  )
  if (!title || (touching.length > 2 && title.box.y > area.height * 0.15)) return undefined
  if (heading) return heading
  const towers = othersOf(title).every((each) => sizeOf([title]) >= sizeOf([each]) * 1.3)
  const isOfPicture =
    things.some(({ role }) => role === 'object') ||
    (things.some(({ role }) => role === 'picture') && sizeOf([title]) < area.height / 14)
  return towers && !isOfPicture && sizeOf([title]) > area.height / 22 && texts.length <= 6 ? title : undefined
}
