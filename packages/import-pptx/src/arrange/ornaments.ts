// Shapes that make no drawing: those that decorate text, and those that point into it.
import { areaOf, at, bottomOf, rightOf } from '@crossdeck/office/internal'
import { formOf, outlineOf } from '../looks.js'
import type { State } from '../state.js'
import { boxAround, gapOf, isRectangle, partWithin, scaled, type Thing } from './things.js'

/** For the summary. */
export const DECORATION = 'shapes that only decorate, which are left out'

const isAmong = (roles: Thing['role'][]) => (thing: Thing) => roles.includes(thing.role)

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

const linesOf = (thing: Thing) => (thing.lines.length > 0 ? thing.lines : [thing])

/** It lies on the words of prose or on a table, whose places the new deck does not keep. */
export function pointsIntoText(mark: Thing, things: Thing[]): boolean {
  const isOnPicture = things.some((each) => each.role === 'picture' && partWithin(mark.box, each.box) > 0.8)
  return (
    mark.role === 'mark' &&
    !isOnPicture &&
    things.filter(isAmong(['prose', 'object'])).some((text) => {
      const touched = linesOf(text).filter(({ box }) => gapOf(box, mark.box) === 0)
      return (
        touched.length > 0 &&
        partWithin(mark.box, { ...text.box, x: text.shape.box.x, width: text.shape.box.width }) > 0.6 &&
        partWithin(text.box, mark.box) < 0.8
      )
    })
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

/**
 * Takes away the discs and icons that stand before texts as bullets do. A number in one is kept, as a label. On a slide
 * with arrows they may be a drawing's parts or its legend.
 */
export function withoutBadges(things: Thing[], state: State): Thing[] {
  if (things.some((each) => isArrow(each, state) || each.shape.kind === 'connector')) return things
  const isSmall = ({ box }: Thing) => Math.max(box.width, box.height) < scaled(170, state)
  const badges = new Set<Thing>()
  for (const text of things.filter((each) => isAmong(['label', 'prose'])(each) && each.box.width > each.box.height)) {
    const isBefore = (each: Thing) =>
      isSmall(each) &&
      rightOf(each.box) < text.box.x + scaled(15, state) &&
      gapOf(each.box, text.box) < scaled(60, state) &&
      each.box.y < text.box.y + text.box.height / 2 &&
      bottomOf(each.box) > text.box.y + Math.min(text.box.height / 2, scaled(20, state))
    const before = things.filter(isAmong(['mark', 'box'])).filter(isBefore)
    const whole = before.length > 0 ? boxAround(before) : undefined
    if (!whole || Math.abs(whole.width / whole.height - 1) > 0.25 || whole.height < scaled(30, state)) continue
    for (const each of things) if (isAmong(['mark', 'box'])(each) && partWithin(each.box, whole) > 0.9) badges.add(each)
  }
  return things.flatMap((each) =>
    !badges.has(each) ? each : each.role === 'box' ? { ...each, role: 'label' as const } : [],
  )
}
