// Where PowerPoint will draw a series' points, as far as that can be told.
import { rangeOf, type ValueAxis } from '@crossdeck/ir/internal'
import type { Plotted } from './data.js'
import type { Pen } from './pen.js'
import type { Space } from './space.js'

/** From the plot's bottom left. `length` is that of its bar, or the depth of its area. */
export interface Place {
  x: number
  y: number
  length: number
}

/** An automatic axis ends about this much beyond the data. */
const HEADROOM = 1.15
/** It starts at zero, unless all values are above this part of the largest. */
const FAR_FROM_ZERO = 5 / 6

/** What PowerPoint has an axis show, before it rounds the ends. */
export function shownRangeOf(axis: ValueAxis, { chart }: Pen): readonly [low: number, high: number] {
  const [low, high] = rangeOf(axis, chart)
  return [low > 0 && low <= high * FAR_FROM_ZERO ? 0 : low, high]
}

function scaleOf(axis: ValueAxis, length: number, pen: Pen): (value: number) => number {
  const [low, high] = shownRangeOf(axis, pen)
  return (value) => ((value - low) / ((high - low || 1) * HEADROOM)) * length
}

/** A gap has none. */
export function placesOf({ series, axis, order }: Plotted, { band, length }: Space, pen: Pen): (Place | undefined)[] {
  const { chart, data } = pen
  const up = scaleOf(axis, length, pen)
  const across = data.x && scaleOf(data.x.axis, band * chart.labels.length, pen)
  const below = chart.isStacked && !series.isLine ? data.series.slice(0, order) : []
  return series.values.map((value, point) => {
    const x = chart.x ? chart.x.values[point] : point
    if (value === null || typeof x !== 'number') return undefined
    const base = below.reduce((sum, each) => sum + (each.series.values[point] ?? 0), 0)
    return { x: across ? across(x) : x * band, y: up(base + value), length: Math.abs(up(value) - up(0)) }
  })
}
