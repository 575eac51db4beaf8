// Where a shape is.
import type { Box } from './boxes.js'
import { at, EMU_PER_PIXEL, type Xml } from './xml.js'

/** From the units of a group to the slide's pixels. */
export type Placing = (box: Box) => Box

export const QUARTER_TURN = 5_400_000

/** In the units of the group that it is in. */
export function frameOf(transform: Xml | undefined, offset = 'a:off', extent = 'a:ext'): Box {
  const { x, y, cx, cy } = { ...at(transform, offset)?.attributes, ...at(transform, extent)?.attributes }
  return { x: Number(x) || 0, y: Number(y) || 0, width: Number(cx) || 0, height: Number(cy) || 0 }
}

export const isOnItsSide = (transform: Xml | undefined): boolean =>
  Math.round(Number(transform?.attributes.rot ?? 0) / QUARTER_TURN) % 2 !== 0

export const inPixels: Placing = ({ x, y, width, height }) => ({
  x: x / EMU_PER_PIXEL,
  y: y / EMU_PER_PIXEL,
  width: width / EMU_PER_PIXEL,
  height: height / EMU_PER_PIXEL,
})

/** Where a shape is seen. Of a turn, only the nearest quarter counts. */
export function boxOf(transform: Xml | undefined, place = inPixels): Box {
  const box = place(frameOf(transform))
  const excess = (box.width - box.height) / 2
  return isOnItsSide(transform) ? { x: box.x + excess, y: box.y - excess, width: box.height, height: box.width } : box
}

export function inGroup(transform: Xml | undefined, outer: Placing): Placing {
  const own = frameOf(transform)
  const inner = frameOf(transform, 'a:chOff', 'a:chExt')
  const across = own.width / inner.width || 1
  const down = own.height / inner.height || 1
  return ({ x, y, width, height }) =>
    outer({
      x: own.x + (x - inner.x) * across,
      y: own.y + (y - inner.y) * down,
      width: width * across,
      height: height * down,
    })
}
