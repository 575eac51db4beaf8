import { GROWTH } from '@crossdeck/ir'
import type { Box, Item, Shape } from '../model.js'
import { type Flow, place } from './flow.js'
import { split } from './split.js'

/** The part of the height that pictures keep while the text has its full size. */
const LEAST_ROOM = 0.45
const STEP = 0.05

/** Lays items out in a box, as the HTML themes do: pictures give way, text shrinks, and the rest goes on more pages. */
export function fit(
  items: Item[],
  box: Box,
  base: Omit<Flow, 'room' | 'scale'>,
  mayGrow = false,
): { shapes: Shape[]; height: number }[] {
  const least = Math.min(base.smallest / ((base.sizes[0] ?? 32) * 0.74), 1)
  const scales = Array.from({ length: Math.ceil((1 - least) / STEP) + 1 }, (_, index) =>
    Math.max(1 - index * STEP, least),
  )
  const flowAt = (scale: number, room = LEAST_ROOM * scale): Flow => ({ ...base, scale, room: box.height * room })
  const fits = (some: Item[], flow: Flow) => {
    const { height, isCramped } = place(some, box, flow)
    return height <= box.height && (!isCramped || flow.scale === least)
  }
  const pagesAt = (scale: number) => {
    const pages: Item[][] = []
    for (let rest = items; rest.length > 0; ) {
      const [first, later] = split(rest, box, box.height, flowAt(scale, LEAST_ROOM))
      pages.push(first)
      rest = later
    }
    return pages
  }

  const isAiry = (scale: number) => {
    const usual = place(items, box, flowAt(1, LEAST_ROOM))
    const grown = place(items, box, flowAt(scale, LEAST_ROOM))
    // Text that needs no more lines grows no faster than its letters.
    const keepsLines = grown.shapes.every(
      (shape, index) => shape.box.height <= (usual.shapes[index]?.box.height ?? 0) * scale * 1.03,
    )
    return keepsLines && !grown.isCramped && grown.height <= box.height * GROWTH.mostHeight
  }

  let scale = (mayGrow ? GROWTH.scales.find(isAiry) : undefined) ?? scales.find((each) => fits(items, flowAt(each)))
  let pages = [items]
  if (scale === undefined) {
    // As few pages as the smallest text takes, and then the largest text that needs no more.
    const fewest = pagesAt(least).length
    scale = scales.find((each) => pagesAt(each).length <= fewest && !place(items, box, flowAt(each)).isCramped) ?? least
    pages = pagesAt(scale)
  }
  const chosen = scale
  return pages.map((page) => {
    const rooms = Array.from({ length: 18 }, (_, index) => 1 - index * STEP)
    const room = rooms.find((each) => place(page, box, flowAt(chosen, each)).height <= box.height) ?? rooms.at(-1)
    return place(page, box, flowAt(chosen, room))
  })
}
