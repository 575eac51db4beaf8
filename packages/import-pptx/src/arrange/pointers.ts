// Shapes that point at words of prose or at cells of a table, whose places the new deck does not keep.
import type { Rgba } from '@crossdeck/ir'
import { formOf } from '../looks.js'
import type { State } from '../state.js'
import { isCode } from '../text/listings.js'
import { isAmong, isArrow } from './ornaments.js'
import { gapOf, isRectangle, partWithin, scaled, type Thing } from './things.js'

const HIGHLIGHTER: Rgba = [1, 1, 0, 1]

function liesOn(mark: Thing, text: Thing): boolean {
  const column = { ...text.box, x: text.shape.box.x, width: text.shape.box.width }
  const touches = (text.lines.length > 0 ? text.lines : [text]).some(({ box }) => gapOf(box, mark.box) === 0)
  return touches && partWithin(mark.box, column) > 0.6 && partWithin(text.box, mark.box) < 0.8
}

export function isPointer(mark: Thing, things: Thing[], state: State): boolean {
  if (mark.role !== 'mark' || things.some((each) => each.role === 'picture' && partWithin(mark.box, each.box) > 0.8))
    return false
  const texts = things.filter(isAmong(['prose', 'object']))
  const isLeader = (thing: Thing) => isArrow(thing, state) || /brace|bracket/i.test(formOf(thing.shape))
  const near = things.filter((each) => each !== mark && gapOf(each.box, mark.box) < scaled(20, state))
  // It leads from a remark to the text, and to nothing that is drawn.
  const onlyLeads =
    isLeader(mark) &&
    near.some((each) => texts.includes(each)) &&
    near.filter(isAmong(['box'])).length < 2 &&
    near.filter(isAmong(['mark', 'picture'])).every(isLeader)
  return onlyLeads || texts.some((text) => liesOn(mark, text))
}

/** Highlights the paragraphs or lines of code that a frame lies around, and says whether there are any. */
export function highlightWithin(frame: Thing, things: Thing[], state: State): boolean {
  const click = state.clicks.ofShape(frame.shape)
  const lines = isRectangle(frame.shape) ? things.filter(isAmong(['prose'])).flatMap((each) => each.lines) : []
  const framed = new Set(lines.filter(({ box }) => partWithin(box, frame.box) > 0.6).map(({ paragraph }) => paragraph))
  const code = [...framed].filter((paragraph) => isCode(paragraph, state))
  // Prose has no highlight that waits for a click.
  const prose = click > 0 ? [] : [...framed].filter((paragraph) => !code.includes(paragraph))
  for (const paragraph of code) paragraph.litOn = [...(paragraph.litOn ?? []), click]
  for (const run of prose.flatMap(({ runs }) => runs)) run.highlight = HIGHLIGHTER
  return code.length + prose.length > 0
}
