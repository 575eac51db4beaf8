// Lines and curves in the plane.
import type { Box, Point } from '@crossdeck/office/internal'
import { rounded } from './markup.js'

export type { Point }

/** As in SVG: a move, a line, a cubic curve, or the way back to the last move. */
export interface Segment {
  command: 'M' | 'L' | 'C' | 'Z'
  points: Point[]
}

const POINTS_OF_CURVE = 12

export const along = ([x, y]: Point, [toX, toY]: Point, part: number): Point => [
  x + (toX - x) * part,
  y + (toY - y) * part,
]

export const distance = ([x, y]: Point, [toX, toY]: Point): number => Math.hypot(toX - x, toY - y)

export const middleOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2]

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
]

export const polyline = (points: Point[]): Segment[] =>
  points.map((point, index) => ({ command: index === 0 ? 'M' : 'L', points: [point] }))

export const polygon = (points: Point[]): Segment[] => [...polyline(points), { command: 'Z', points: [] }]

export const mapped = (path: Segment[], change: (point: Point) => Point): Segment[] =>
  path.map(({ command, points }) => ({ command, points: points.map(change) }))

/** A piece of an ellipse from some point on. The angles are in radians, clockwise, as seen from its middle. */
export function arc(from: Point, [across, down]: Point, start: number, swing: number): Segment[] {
  // The angle on the circle of which the ellipse is a squeezed picture. It stays within a quarter of the one that is seen.
  const onCircle = (angle: number) => {
    const shift = Math.atan2(across * Math.sin(angle), down * Math.cos(angle)) - angle
    return angle + Math.atan2(Math.sin(shift), Math.cos(shift))
  }
  const first = onCircle(start)
  const whole = onCircle(start + Math.sign(swing) * Math.min(Math.abs(swing), 2 * Math.PI)) - first
  const count = Math.ceil(Math.abs(whole) / (Math.PI / 2) - 1e-6)
  const handle = (4 / 3) * Math.tan(whole / count / 4)
  const pointAt = (index: number, ahead = 0): Point => {
    const angle = first + (whole * index) / count
    return [
      from[0] + across * (Math.cos(angle) - ahead * Math.sin(angle) - Math.cos(first)),
      from[1] + down * (Math.sin(angle) + ahead * Math.cos(angle) - Math.sin(first)),
    ]
  }
  return Array.from({ length: count }, (_, index) => ({
    command: 'C',
    points: [pointAt(index, handle), pointAt(index + 1, -handle), pointAt(index + 1)],
  }))
}

function onCurve(points: Point[], part: number): Point {
  const [first = [0, 0], ...rest] = points
  if (rest.length === 0) return first
  return onCurve(
    rest.map((point, index) => along(points[index] ?? first, point, part)),
    part,
  )
}

/** Points on a path, so near each other that straight lines between them come close to it. */
export const pointsOn = (path: Segment[]): Point[] =>
  path.flatMap(({ command, points }, index) => {
    if (command !== 'C') return points
    const curve = [...(path[index - 1]?.points.slice(-1) ?? []), ...points]
    return Array.from({ length: POINTS_OF_CURVE }, (_, step) => onCurve(curve, (step + 1) / POINTS_OF_CURVE))
  })

/** The box around some points, with a margin. A map may have more of them than a call can have arguments. */
export function boxAround(points: Point[], margin = 0): Box {
  const [x, y, right, bottom] = points.reduce<[number, number, number, number]>(
    ([left, top, right, bottom], [x, y]) => [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  )
  return { x: x - margin, y: y - margin, width: right - x + 2 * margin, height: bottom - y + 2 * margin }
}

/** For the attribute `d`. */
export const dataOf = (path: Segment[]): string =>
  path.map(({ command, points }) => command + points.flat().map(rounded).join(' ')).join('')
