// Shapes that make no drawing, as they only decorate text.
import { areaOf, at, bottomOf, rightOf } from '@crossdeck/office/internal'
import { formOf, outlineOf } from '../looks.js'
import type { State } from '../state.js'
import { inOneLine } from '../text/inlines.js'
import { boxAround, gapOf, isRectangle, partWithin, scaled, type Thing } from './things.js'

/** For the summary. */
export const DECORATION = 'shapes that only decorate, which are left out'

export const isAmong = (roles: Thing['role'][]) => (thing: Thing) => roles.includes(thing.role)

function hasArrowhead({ shape }: Thing, { sheet }: State): boolean {
  const ends = outlineOf(shape, sheet)?.styles.flatMap((style) => [at(style, 'a:headEnd'), at(style, 'a:tailEnd')])
  return ends?.some((end) => (end?.attributes.type ?? 'none') !== 'none') ?? false
}

/** It leads from one thing to another. */
export const isArrow = (thing: Thing, state: State): boolean =>
  thing.role === 'mark' &&
  (hasArrowhead(thing, state) || /arrow|chevron|(?:bent|curved)Connector/i.test(formOf(thing.shape)))

/** A plain rectangle or a rule, as they stand behind and between texts. */
export function isTrim(thing: Thing, state: State): boolean {
  const isRule = Math.min(thing.box.width, thing.box.height) < scaled(8, state)
  return (
    thing.role === 'mark' &&
    !isArrow(thing, state) &&
    (isRule || (isRectangle(thing.shape) && thing.shape.degrees % 90 === 0))
  )
}

/** It lies behind a text that stays one, behind most of the slide, or along the slide's edge. */
export function isBackdrop(mark: Thing, things: Thing[], state: State): boolean {
  if (mark.role !== 'mark' || isArrow(mark, state)) return false
  const { area } = state.sheet
  const { box } = mark
  const slack = scaled(3, state)
  const edges = [box.x, box.y, area.width - rightOf(box), area.height - bottomOf(box)].filter((gap) => gap < slack)
  const holdsText = things.filter(isAmong(['prose', 'object'])).some((each) => partWithin(each.box, box) >= 0.8)
  return holdsText || edges.length > 1 || areaOf(box) > areaOf(area) * 0.6
}

/** The discs or icons that stand before a text as its bullet, with all that is on them. */
function badgeOf(text: Thing, things: Thing[], state: State): Thing[] {
  const { x, y, height } = text.box
  const isBefore = ({ box, shape }: Thing) =>
    !isRectangle(shape) &&
    Math.max(box.width, box.height) < scaled(170, state) &&
    rightOf(box) < x + scaled(25, state) &&
    gapOf(box, text.box) < scaled(60, state) &&
    box.y < y + height / 2 &&
    bottomOf(box) > y + Math.min(height / 2, scaled(20, state))
  const before = things.filter(isAmong(['mark', 'box'])).filter(isBefore)
  const whole = before.length > 0 ? boxAround(before) : undefined
  if (!whole || Math.abs(whole.width / whole.height - 1) > 0.25 || whole.height < scaled(30, state)) return []
  return things.filter(
    (each) => each !== text && isAmong(['mark', 'box', 'label'])(each) && partWithin(each.box, whole) > 0.9,
  )
}

/** Takes badges away, and puts the number in one before its text. On a slide with arrows they may be a drawing's parts. */
export function withoutBadges(things: Thing[], state: State): Thing[] {
  if (things.some((each) => isArrow(each, state))) return things
  const taken = new Set<Thing>()
  for (const text of things.filter((each) => isAmong(['label', 'prose'])(each) && each.box.width > each.box.height)) {
    const badge = taken.has(text) ? [] : badgeOf(text, things, state).filter((each) => !taken.has(each))
    for (const each of badge) taken.add(each)
    text.lines[0]?.paragraph.runs.unshift(...badge.flatMap(({ shape }) => inOneLine(shape.text?.paragraphs)))
  }
  return things.filter((each) => !taken.has(each))
}
