import svgpath from 'svgpath'

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export const NO_BOX: Box = { x: 0, y: 0, width: 0, height: 0 }

export const rightOf = ({ x, width }: Box): number => x + width
export const bottomOf = ({ y, height }: Box): number => y + height

/** With that much more on each side. */
export const grown = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
})

export const intersects = (a: Box, b: Box): boolean =>
  a.x < rightOf(b) && b.x < rightOf(a) && a.y < bottomOf(b) && b.y < bottomOf(a)

export const contains = (outer: Box, inner: Box): boolean =>
  inner.x >= outer.x && inner.y >= outer.y && rightOf(inner) <= rightOf(outer) && bottomOf(inner) <= bottomOf(outer)

export function boxAround(points: readonly (readonly number[])[]): Box | undefined {
  if (points.length === 0) return undefined
  let left = Infinity
  let top = Infinity
  let right = -Infinity
  let bottom = -Infinity
  for (const [x = 0, y = 0] of points)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)]
  return { x: left, y: top, width: right - left, height: bottom - top }
}

const cornersOf = ({ x, y, width, height }: Box) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
]

export const union = (boxes: readonly Box[]): Box | undefined => boxAround(boxes.flatMap(cornersOf))

/** The box around a box that has been moved, turned or scaled by a `transform` attribute. */
export function transformed(box: Box, transform: string | undefined): Box {
  if (!transform) return box
  const corners: number[][] = []
  svgpath(`M${cornersOf(box).join('L')}`)
    .transform(transform.replace(/(?<=\d)(?:px|deg)/g, ''))
    .iterate(([, ...point]) => void corners.push(point as number[]))
  return boxAround(corners) ?? box
}
