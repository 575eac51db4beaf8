// What the places for text on a layout are for.
import { areaOf, around, type Box, between, bottomOf, rightOf } from '@crossdeck/office/internal'
import type { Placeholder } from '../model.js'
import type { SlideLayout } from './layouts.js'

/** A body that is less tall than this part of the slide, with nothing below it, was stored shrunk to its prompt. */
const SHRUNK = 0.4
const AUTHOR =
  /author|presenter|speaker|\bname\b|auteur|autor|\bnom(?:e|bre)?\b|referent|作者|姓名|报告人|汇报人|発表者/i
const DATE = /\bdate|\bdat(?:a|um)\b|fecha|日期|日付|\b20\d\d\b|yyyy/i

/** The largest body and those like it. The others are headings and captions. */
export function mainBodies({ bodies }: SlideLayout): Placeholder[] {
  const most = Math.max(...bodies.map(({ box }) => areaOf(box)))
  return bodies.filter(({ box }) => areaOf(box) >= most * 0.6)
}

/** Two main bodies side by side. */
export function columnsIn(layout: SlideLayout): [Placeholder, Placeholder] | undefined {
  const [left, right, third] = mainBodies(layout)
  const isRow =
    left &&
    right &&
    !third &&
    rightOf(left.box) <= right.box.x &&
    Math.abs(left.box.y - right.box.y) < left.box.height / 4
  return isRow ? [left, right] : undefined
}

/** The small places above the two columns of a comparison. */
export function headingsIn(layout: SlideLayout): Placeholder[] | undefined {
  const headings = columnsIn(layout)?.flatMap(
    ({ box }) =>
      layout.bodies.find((each) => each.box.y < box.y - 1 && Math.abs(each.box.x - box.x) < box.width / 4) ?? [],
  )
  return headings?.length === 2 ? headings : undefined
}

const feetOf = ({ footer, number, date }: SlideLayout): Placeholder[] =>
  [footer, number, date].filter((each) => each !== undefined)

/** The box around the main bodies, grown to its real size if it was stored shrunk. */
export function contentBoxOf(layout: SlideLayout): Box | undefined {
  const main = mainBodies(layout)
  if (main.length === 0) return undefined
  const box = around(main.map((body) => body.box))
  const { title, bodies, pictures } = layout
  const { width, height } = layout.ground.slide
  const others = [...bodies.filter((body) => !main.includes(body)), ...pictures].map((each) => each.box)
  const isUnderTitle = title && !title.isVertical && bottomOf(title.box) < height * 0.4 && title.box.y < box.y
  if (box.height >= height * SHRUNK || !isUnderTitle || others.some((each) => bottomOf(each) > bottomOf(box)))
    return box
  const feet = feetOf(layout).flatMap((each) => (each.box.y > height * 0.8 ? each.box.y - height * 0.02 : []))
  const right = others.length === 0 ? Math.min(Math.max(rightOf(box), rightOf(title.box)), width - box.x) : rightOf(box)
  return between(box.x, box.y, Math.max(right, rightOf(box)), Math.min(height * 0.92, ...feet))
}

/** The places of a cover. What one is for, only its prompt can say. */
export function coverPlacesOf(layout: SlideLayout): Partial<Record<'subtitle' | 'author' | 'date', Placeholder>> {
  const bodies = layout.bodies.toSorted((a, b) => a.box.y - b.box.y)
  const marked = bodies.find(({ attributes }) => attributes.type === 'subTitle')
  const others = bodies.filter((body) => body !== marked)
  const author = bodies.length > 1 ? others.find(({ prompt }) => AUTHOR.test(prompt)) : undefined
  const date = bodies.length > 1 ? others.find((body) => body !== author && DATE.test(body.prompt)) : undefined
  const subtitle = marked ?? others.find((body) => body !== author && body !== date)
  return { subtitle, author, date: date ?? layout.date }
}
