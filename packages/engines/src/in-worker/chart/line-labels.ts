// On which side of its point each number of a line stands.
import type { Chart } from '@crossdeck/ir'
import { isValueBelow, kindOfSeries } from '@crossdeck/ir/internal'
import { GAP, MARKER } from './canvas.js'

export type Side = 'top' | 'bottom' | 'left' | 'right'

/** A stretch of the plot's height, in pixels from its foot. */
export type Span = readonly [from: number, to: number]

const overlap = (one: Span, other: Span) => one[0] < other[1] && other[0] < one[1]

/** Whether some numbers stand below their points, and so need space there. */
export const hasLabelsBelow = (chart: Chart): boolean =>
  chart.series.some(({ values }, index) =>
    values.some((value, point) => value !== null && (value < 0 || isValueBelow(chart, index, point))),
  )

/**
 * For the points above one label, whose `heights` are given by series: the side of each on which its number covers no
 * other point or number, those `ofBars` included. If neither above nor below is free, it stands beside the point.
 */
export function sidesAt(chart: Chart, point: number, heights: (number | null)[], size: number, ofBars: Span[]): Side[] {
  const points = chart.series
    .flatMap((series, index) => {
      const height = heights[index] ?? null
      return height === null || kindOfSeries(chart, series) === 'bar' ? [] : { index, height }
    })
    .sort((one, other) => other.height - one.height)
  const taken = [...ofBars, ...points.map(({ height }): Span => [height - MARKER / 2, height + MARKER / 2])]
  const [near, far] = [(MARKER + GAP) / 2, (MARKER + GAP) / 2 + size]
  const sides: Side[] = []
  for (const { index, height } of points) {
    const spans = { top: [height + near, height + far], bottom: [height - far, height - near] } as const
    const tried = isValueBelow(chart, index, point) ? (['bottom', 'top'] as const) : (['top', 'bottom'] as const)
    const side = tried.find((each) => spans[each][0] > -GAP && !taken.some((span) => overlap(span, spans[each])))
    if (side) taken.push(spans[side])
    sides[index] = side ?? (point === chart.labels.length - 1 ? 'left' : 'right')
  }
  return sides
}
