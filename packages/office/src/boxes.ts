/** In pixels. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Size = Pick<Box, 'width' | 'height'>

export const rightOf = ({ x, width }: Box): number => x + width
export const bottomOf = ({ y, height }: Box): number => y + height
export const areaOf = ({ width, height }: Size): number => width * height

/** The upright rectangle that a turned one covers. */
export function sizeOnceTurned({ width, height }: Size, degrees: number): Size {
  const angle = (degrees * Math.PI) / 180
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))]
  return { width: width * cos + height * sin, height: width * sin + height * cos }
}

export const between = (left: number, top: number, right: number, bottom: number): Box => ({
  x: left,
  y: top,
  width: Math.max(right - left, 0),
  height: Math.max(bottom - top, 0),
})

export const around = (boxes: readonly Box[]): Box =>
  between(
    Math.min(...boxes.map(({ x }) => x)),
    Math.min(...boxes.map(({ y }) => y)),
    Math.max(...boxes.map(rightOf)),
    Math.max(...boxes.map(bottomOf)),
  )

export const shared = (a: Box, b: Box): Box =>
  between(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.min(rightOf(a), rightOf(b)), Math.min(bottomOf(a), bottomOf(b)))

/** The part of the first box that lies in the second. */
export const partIn = (a: Box, b: Box): number => areaOf(shared(a, b)) / (areaOf(a) || 1)

export const holds = (box: Box, x: number, y: number): boolean =>
  box.x <= x && x <= rightOf(box) && box.y <= y && y <= bottomOf(box)

export const isSame = (a: Box, b: Box): boolean =>
  (['x', 'y', 'width', 'height'] as const).every((side) => Math.abs(a[side] - b[side]) < 1)

export type Point = [x: number, y: number]

/** Whether a point is within a ring of points: a ray from it crosses the ring an odd number of times. */
export const encloses = (ring: Point[], [x, y]: Point): boolean =>
  ring.filter(([toX, toY], index) => {
    const [fromX, fromY] = ring.at(index - 1) ?? [toX, toY]
    return fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY)
  }).length %
    2 ===
  1
