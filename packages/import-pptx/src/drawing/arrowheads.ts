// The heads at the ends of a line. They are paths and not markers, which programs draw and colour in different ways.
import type { Xml } from '@crossdeck/office/internal'
import { along, arc, distance, mapped, type Point, pointsOn, polygon, polyline, type Segment } from './paths.js'

export interface Arrowhead {
  path: Segment[]
  /** It is two strokes, and not filled. */
  isOpen: boolean
}

/** In widths of the line. */
const SIZES: Record<string, number> = { sm: 2, med: 3, lg: 5 }
/** A thinner line has the heads of one of two points. */
const THINNEST = 8 / 3

// biome-ignore format: a head on a line
/** The line comes from the left, and ends at 0. Each is 1 long and 1 wide, and hides that much of the line's end. */
const HEADS = new Map<string, { path: Segment[]; hides: number }>([
  ['triangle', { path: polygon([[0, 0], [-1, 0.5], [-1, -0.5]]), hides: 0.8 }],
  ['stealth', { path: polygon([[0, 0], [-1, 0.5], [-0.65, 0], [-1, -0.5]]), hides: 0.55 }],
  ['arrow', { path: polyline([[-1.15, 0.55], [-0.15, 0], [-1.15, -0.55]]), hides: 0.2 }],
  ['diamond', { path: polygon([[0.5, 0], [0, 0.5], [-0.5, 0], [0, -0.5]]), hides: 0 }],
  ['oval', { path: [...polyline([[0.5, 0]]), ...arc([0.5, 0], [0.5, 0.5], 0, 2 * Math.PI)], hides: 0 }],
])

/** `course` has the points of the line, from the end with the head on. */
function headAt(course: Point[], style: Xml | undefined, lineWidth: number) {
  const { type = '', w = 'med', len = 'med' } = style?.attributes ?? {}
  const [width = 0, length = 0] = [w, len].map((size) => (SIZES[size] || 3) * Math.max(lineWidth, THINNEST))
  const [form, tip] = [HEADS.get(type), course[0]]
  if (!form || !tip) return undefined
  // On a curve, a head points along the piece that it covers.
  const behind = course.find((point) => distance(point, tip) > length / 2) ?? course.at(-1) ?? tip
  const reach = distance(behind, tip)
  if (reach === 0) return undefined
  const [cos, sin] = [(tip[0] - behind[0]) / reach, (tip[1] - behind[1]) / reach]
  const path = mapped(form.path, ([x, y]) => [
    tip[0] + x * length * cos - y * width * sin,
    tip[1] + x * length * sin + y * width * cos,
  ])
  const lineEnd = along(tip, behind, Math.min((form.hides * length) / reach, 1))
  return { path, isOpen: type === 'arrow', tip, lineEnd }
}

/** The heads of a line, and the line so much shorter that it does not blunt them. The styles are such as `a:tailEnd`. */
export function withArrowheads(
  path: Segment[],
  [first, last]: (Xml | undefined)[],
  lineWidth: number,
): { line: Segment[]; heads: Arrowhead[] } {
  if ((!first && !last) || path.at(-1)?.command === 'Z') return { line: path, heads: [] }
  const course = pointsOn(path)
  const [start, end] = [headAt(course, first, lineWidth), headAt(course.toReversed(), last, lineWidth)]
  const line = path.map(({ command, points }, index) => {
    const head = index === 0 ? start : index === path.length - 1 ? end : undefined
    return { command, points: head ? points.with(-1, head.lineEnd) : points }
  })
  return { line, heads: [start, end].flatMap((head) => head ?? []) }
}
