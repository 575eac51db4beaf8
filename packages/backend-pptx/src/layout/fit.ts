import { GROWTH } from '@crossdeck/ir'
import { TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Box } from '@crossdeck/office/internal'
import type { Item } from '../model.js'
import { emOf, type Flow, type Placed, place } from './flow.js'
import { mayFit } from './height.js'
import { split } from './split.js'

/** The part of the height that pictures keep while the text has its full size. */
const LEAST_ROOM = 0.45
const STEP = 0.05
/** For what must stay on one slide, however much it is. */
const LAST_SCALES = [0.85, 0.7, 0.55, 0.4, 0.3, 0.2, 0.1]

export type Base = Omit<Flow, 'room' | 'scale'>

export interface Fitted {
  pages: Placed[]
  scale: number
}

/** Whether text of this scale leaves room around it, and needs no more lines than at its usual size. */
function isAiry(items: Item[], box: Box, base: Base, scale: number): boolean {
  const room = box.height * LEAST_ROOM
  const usual = place(items, box, { ...base, room, scale: 1 })
  const grown = place(items, box, { ...base, room, scale })
  const keepsLines = grown.shapes.every(
    (shape, index) => shape.box.height <= (usual.shapes[index]?.box.height ?? 0) * scale * 1.03,
  )
  return keepsLines && !grown.isCramped && grown.height <= box.height * GROWTH.mostHeight
}

/**
 * Lays items out in a box, as the HTML themes do: pictures give way, text shrinks, and the rest goes on more pages.
 * With `isOnePage` it gets smaller than is legible instead. With `isFixed` only pictures give way.
 */
export function fit(
  items: Item[],
  box: Box,
  base: Base,
  { mayGrow = false, isOnePage = false, isFixed = false } = {},
): Fitted {
  const least = Math.min(base.smallest / emOf({ ...base, scale: TEXT_SIZES.code }), 1)
  const scales = Array.from({ length: Math.ceil((1 - least) / STEP) + 1 }, (_, index) =>
    Math.max(1 - index * STEP, least),
  )
  const flowAt = (scale: number, room = LEAST_ROOM * Math.min(scale, 1)): Flow => ({
    ...base,
    scale,
    room: box.height * room,
    smallest: base.smallest * Math.min(scale / least, 1),
    isSmallest: scale <= least,
  })
  const fits = (scale: number) => {
    if (!mayFit(items, box.height + 0.5, flowAt(scale))) return false
    const { height, isCramped } = place(items, box, flowAt(scale))
    return height <= box.height + 0.5 && (!isCramped || scale <= least)
  }
  /** It gives up after one page more than `most`. */
  const pagesAt = (scale: number, most = Infinity) => {
    const pages: Item[][] = []
    for (let rest = items; rest.length > 0 && pages.length <= most; ) {
      const [first, later] = split(rest, box, box.height, flowAt(scale, LEAST_ROOM))
      pages.push(first)
      rest = later
    }
    return pages
  }
  const withLargestPictures = (scale: number, pages: Item[][]): Fitted => {
    const rooms = Array.from({ length: 18 }, (_, index) => 1 - index * STEP)
    const placed = pages.map((page) => {
      let result = place(page, box, flowAt(scale, 1))
      for (const room of rooms.slice(1))
        if (result.height > box.height + 0.5) result = place(page, box, flowAt(scale, room))
      return result
    })
    return { scale, pages: placed }
  }

  if (isFixed) return withLargestPictures(1, [items])
  const grown = mayGrow ? GROWTH.scales.find((scale) => isAiry(items, box, base, scale)) : undefined
  const whole = grown ?? scales.find(fits)
  if (whole !== undefined) return withLargestPictures(whole, [items])
  if (isOnePage) return withLargestPictures(least * (LAST_SCALES.find((part) => fits(least * part)) ?? 0.1), [items])
  // As few pages as the smallest text takes, and then the largest text that needs no more.
  const fewest = pagesAt(least)
  for (const scale of scales.filter((each) => each > least)) {
    const pages = pagesAt(scale, fewest.length)
    if (pages.length <= fewest.length && !place(items, box, flowAt(scale)).isCramped)
      return withLargestPictures(scale, pages)
  }
  return withLargestPictures(least, fewest)
}
