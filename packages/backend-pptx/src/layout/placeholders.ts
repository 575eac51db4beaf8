import { type Box, bottomOf, partIn, rightOf } from '@crossdeck/office/internal'
import type { Paragraph, Placeholder, Run, Slot } from '../model.js'
import type { Shape } from '../placed.js'
import { type Base, fit } from './fit.js'
import { setText } from './text.js'

const SCALES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.5, 0.42, 0.35, 0.29, 0.24]

export interface Filling extends Pick<Paragraph, 'align' | 'direction'> {
  smallest: number
  /** With less, the box grows instead. */
  leastScale: number
  /** Where it may be larger than the layout has it. */
  mostScale?: number
}

/** One line or a few in a placeholder. They shrink to its box, and where that is not enough, the box grows. */
export function fill(
  placeholder: Placeholder,
  runs: Run[],
  { smallest, leastScale, mostScale = 1, align, direction }: Filling,
): Shape[] {
  const { box, levels, isVertical } = placeholder
  const room = isVertical ? { ...box, width: box.height, height: box.width } : box
  const paragraph = { runs, lists: [], cues: [], align, direction }
  const setAt = (scale: number) => setText([paragraph], room, { levels, scale, smallest })
  const scales = [
    ...[2.4, 2, 1.6, 1.3].filter((scale) => scale <= mostScale),
    ...SCALES.filter((scale) => scale >= leastScale),
  ]
  const fits = (scale: number) => {
    const { height, lines, widestWord } = setAt(scale)
    // Many a box is less tall than its one line.
    return (height <= room.height + 1 || (lines === 1 && scale <= 1)) && widestWord <= room.width
  }
  const text = setAt(scales.find(fits) ?? scales.at(-1) ?? 1)
  const height = text.lines > 1 && !isVertical ? Math.max(box.height, text.height) : box.height
  const below = { ctr: 0.5, b: 1 }[placeholder.anchor] ?? 0
  for (const picture of text.pictures) picture.box.y += (height - text.height) * below
  const anchor = height > box.height ? 't' : undefined
  return [
    {
      kind: 'text',
      placeholder,
      box: { ...box, height },
      anchor,
      paragraphs: text.paragraphs,
      padding: [0, 0],
      cues: [],
    },
    ...(isVertical ? [] : text.pictures),
  ]
}

/** A picture fills its place, unless it must stay whole, and anything else is made to fit it. */
export function fillSlot({ place, items }: Slot, base: Base): Shape[] {
  const [first] = items
  if (place.kind === 'picture' && first?.kind === 'picture' && !first.staysWhole) {
    const { width: _width, height: _height, zoom: _zoom, ...picture } = first
    return [{ ...picture, box: place.box, covers: true, placeholder: place }]
  }
  const box = withOneLine(place.box, place)
  const shapes = fit(items, box, { ...base, levels: place.levels }, { isOnePage: true }).pages[0]?.shapes ?? []
  if (place.kind !== 'picture') adoptPlaceholders(shapes, [place], box)
  return shapes
}

/** Many a box is less tall than one line of its text. */
export function withOneLine(box: Box, { levels: [level] }: Placeholder): Box {
  return { ...box, height: Math.max(box.height, level ? level.size * 1.2 * level.spacing : 0) }
}

/**
 * The first running text over each of the layout's bodies becomes that placeholder, so that the outline view has it. If it
 * can, it keeps the layout's box, and if it is alone there, the layout's anchor.
 */
export function adoptPlaceholders(shapes: Shape[], bodies: readonly Placeholder[], room: Box): void {
  const free = [...bodies]
  for (const shape of shapes) {
    if (shape.kind !== 'text' || shape.frame || shape.panel) continue
    const { box } = shape
    const middle = box.x + box.width / 2
    const index =
      bodies.length === 1 ? 0 : free.findIndex((body) => body.box.x <= middle && middle <= rightOf(body.box))
    const [place] = index < 0 ? [] : free.splice(index, 1)
    if (!place) continue
    const inColumn = shapes.filter((other) => other !== shape && partIn({ ...other.box, y: box.y }, box) > 0)
    const isLowest = !inColumn.some((other) => other.box.y > bottomOf(box) - 1)
    const startsThere = (['x', 'y', 'width'] as const).every((side) => Math.abs(box[side] - place.box[side]) < 1)
    const staysThere = isLowest && startsThere && box.height <= withOneLine(place.box, place).height + 1
    const isAllFree = bottomOf(room) >= bottomOf(place.box) - 1
    shape.placeholder = place
    shape.anchor = place.anchor === 't' || (staysThere && isAllFree && shapes.length === 1) ? undefined : 't'
    if (staysThere) shape.box = { ...place.box }
    else if (isLowest) box.height = Math.max(bottomOf(room) - box.y, box.height)
  }
}
