// How large a pie is, and where its labels stand. PowerPoint would let those of thin slices overlap, and has those of a
// doughnut on its ring, whether they fit or not. A label that is moved no longer follows an edit, so few are.
import { CHART_TEXT, numberWriter } from '@crossdeck/ir/internal'
import { sum } from '../layout/sum.js'
import { GAP, type Pen } from './pen.js'

/** A part of the radius. LibreOffice draws no other. */
export const HOLE = 0.5
/** The parts of the chart's width that a label may take on one line, and at which PowerPoint wraps it. */
const WIDEST = { unwrapped: 0.35, wrapped: 0.2 }
/** With more slices than this, labels are small. */
const FEW_SLICES = 8
/** The part of its size that a pie keeps where its labels have to spread out. */
const CROWDED = 0.8
/** From the pie to labels that are spread out, for the lines that lead to them. */
const POINTER = 28
/** From 0 for slices that are spread evenly, to 1 for all in one place. */
const LOPSIDED = 0.3
const LEAST_RADIUS = 30

interface Point {
  x: number
  y: number
}

interface Slice {
  point: number
  /** Its part of the whole. */
  share: number
  /** From the start of the first to its middle. */
  degrees: number
  /** From the centre towards its middle, of length 1. */
  direction: Point
  /** Those of its label. */
  width: number
  height: number
}

export interface Slices {
  radius: number
  /** Where the first slice starts, in degrees from the top. */
  start: number
  size: number
  wraps: boolean
  isOnRing: boolean
  /** A label is moved from the middle of its slice, and not from beside it. */
  isFromMiddle: boolean
  /** For each point that has a label, how far that is moved, if it is. */
  labels: Map<number, Point | undefined>
}

const directionOf = (degrees: number): Point => ({
  x: Math.sin((degrees * Math.PI) / 180),
  y: -Math.cos((degrees * Math.PI) / 180),
})

function measured(size: number, pen: Pen): { slices: Slice[]; size: number; wraps: boolean } {
  const { labels, showsValues, series } = pen.chart
  const [own = { values: [] }] = series
  const write = numberWriter(own, pen.language)
  const texts = labels.map((label, point) => (showsValues ? `${label}: ${write(own.values[point] ?? 0)}` : label))
  const wraps = pen.widestOf(texts, size) > pen.width * WIDEST.unwrapped
  const room = wraps ? pen.width * WIDEST.wrapped : Infinity
  const total = sum(own.values.map((value) => value ?? 0)) || 1
  let before = 0
  const slices = own.values.flatMap((value, point) => {
    if (value === null) return []
    const share = value / total
    const degrees = (before + share / 2) * 360
    before += share
    const { widestLine: width, height } = pen.measure(texts[point] ?? '', size, room)
    return { point, share, degrees, direction: directionOf(degrees), width, height }
  })
  return { slices, size, wraps }
}

const along = ({ x, y }: Point, distance: number): Point => ({ x: x * distance, y: y * distance })

/** Whether all the corners of a label in the middle of the ring lie on its slice. */
function fitsOnRing({ direction, share, width, height }: Slice, radius: number): boolean {
  const middle = along(direction, (radius * (1 + HOLE)) / 2)
  return [-0.5, 0, 0.5].every((across) =>
    [-0.5, 0.5].every((down) => {
      const [x, y] = [middle.x + across * width, middle.y + down * height]
      const distance = Math.hypot(x, y)
      const angle = Math.acos(Math.min((x * direction.x + y * direction.y) / distance, 1))
      return distance >= radius * HOLE && distance <= radius && angle <= share * Math.PI
    }),
  )
}

/** The middle of a label that just clears the pie at its slice. */
function outside({ direction, width, height }: Slice, radius: number): Point {
  for (let distance = radius; ; distance += 2) {
    const { x, y } = along(direction, distance)
    const nearest = Math.hypot(Math.max(Math.abs(x) - width / 2, 0), Math.max(Math.abs(y) - height / 2, 0))
    if (!(nearest < radius + GAP / 2)) return { x, y }
  }
}

function overlap(slices: Slice[], radius: number): boolean {
  const boxes = slices.map((slice) => ({ ...slice, ...outside(slice, radius) }))
  return boxes.some((one, index) =>
    boxes
      .slice(index + 1)
      .some(
        (other) =>
          Math.abs(one.x - other.x) < (one.width + other.width) / 2 &&
          Math.abs(one.y - other.y) < (one.height + other.height) / 2,
      ),
  )
}

/** The labels of one side, one below the other. Where they are too many, the thinnest slices lose theirs. */
function stacked(side: Slice[], radius: number, height: number): [Slice, Point][] {
  let used = 0
  const rows = side
    .toSorted((a, b) => b.share - a.share)
    .filter((slice) => {
      used += slice.height
      return used <= height
    })
    .sort((a, b) => a.direction.y - b.direction.y || a.point - b.point)
    .map((slice) => ({ slice, y: outside(slice, radius).y }))
  let top = -height / 2
  for (const row of rows) {
    row.y = Math.max(row.y, top + row.slice.height / 2)
    top = row.y + row.slice.height / 2
  }
  let bottom = height / 2
  for (const row of rows.toReversed()) {
    row.y = Math.min(row.y, bottom - row.slice.height / 2)
    bottom = row.y - row.slice.height / 2
  }
  return rows.map(({ slice, y }) => {
    const nearest = Math.max(Math.abs(y) - slice.height / 2, 0)
    const edge = Math.sqrt(Math.max((radius + POINTER) ** 2 - nearest ** 2, 0))
    return [slice, { x: (slice.direction.x < 0 ? -1 : 1) * (edge + GAP / 2 + slice.width / 2), y }]
  })
}

/** A run of thin slices is turned to the side, where its labels can spread up and down. */
function startOf(slices: Slice[]): number {
  const meanOf = (axis: keyof Point) => sum(slices.map(({ direction }) => direction[axis])) / slices.length
  const [x, y] = [meanOf('x'), meanOf('y')]
  return Math.hypot(x, y) < LOPSIDED ? 0 : Math.round(270 - (Math.atan2(x, -y) * 180) / Math.PI) % 360
}

/** The middles of the labels around a pie of one size. */
function arranged(slices: Slice[], radius: number, height: number) {
  const isCrowded = sum(slices.map((slice) => slice.height)) > 2 * height || overlap(slices, radius)
  if (!isCrowded)
    return {
      radius,
      start: 0,
      isCrowded,
      places: slices.map((slice): [Slice, Point] => [slice, outside(slice, radius)]),
    }
  const start = startOf(slices)
  const all = slices.map((slice) => ({ ...slice, direction: directionOf(slice.degrees + start) }))
  const sides = [true, false].map((isLeft) => all.filter(({ direction }) => direction.x < 0 === isLeft))
  return { radius, start, isCrowded, places: sides.flatMap((side) => stacked(side, radius, height - GAP)) }
}

/** The largest pie whose labels are all within the chart. */
function largestOf(slices: Slice[], most: number, pen: Pen): ReturnType<typeof arranged> {
  const { width, height } = pen
  const isWithin = ([slice, { x, y }]: [Slice, Point]) =>
    2 * Math.abs(x) + slice.width + GAP <= width && 2 * Math.abs(y) + slice.height + GAP / 2 <= height
  for (let radius = most; radius >= LEAST_RADIUS; radius -= GAP / 2) {
    const tried = arranged(slices, radius, height)
    if (!tried.places.every(isWithin) || (tried.isCrowded && radius > most * CROWDED)) continue
    if (tried.places.length < slices.length)
      pen.warn(`there is space for only ${tried.places.length} of the ${slices.length} labels; show fewer, or use bars`)
    return tried
  }
  pen.warn('the labels leave no space for the slices; shorten them, or give the chart more space')
  return arranged(slices, most / 2, height)
}

export function slicesOf(pen: Pen): Slices {
  const { chart, width, height } = pen
  const { tight, smallest } = CHART_TEXT
  const most = Math.max(Math.min(width, height) - GAP, 1) / 2
  const last = measured(smallest, pen)
  const tries = [
    ...(chart.labels.length > FEW_SLICES ? [] : [pen.size, tight]).map((size) => measured(size, pen)),
    last,
  ]
  const onRing =
    chart.kind === 'doughnut' && tries.find(({ slices }) => slices.every((slice) => fitsOnRing(slice, most)))
  if (onRing) {
    const labels = new Map(onRing.slices.map(({ point }) => [point, undefined]))
    return { ...onRing, radius: most, start: 0, isOnRing: true, isFromMiddle: true, labels }
  }

  const { slices, size, wraps } = tries.find((each) => !each.wraps) ?? last
  const { radius, start, isCrowded, places } = largestOf(slices, most, pen)
  // Programs differ in where the outside is, and agree on the middle. But LibreOffice wraps a label there to its slice.
  const isFromMiddle = chart.kind === 'doughnut' || !wraps
  const labels = places.map(([slice, { x, y }]): [number, Point | undefined] => {
    if (chart.kind === 'pie' && !isCrowded) return [slice.point, undefined]
    const middle = along(slice.direction, (radius * (chart.kind === 'pie' ? 1 : 1 + HOLE)) / 2)
    const usual = isFromMiddle ? middle : outside(slice, radius)
    return [slice.point, { x: x - usual.x, y: y - usual.y }]
  })
  return { radius, start, size, wraps, isFromMiddle, isOnRing: false, labels: new Map(labels) }
}
