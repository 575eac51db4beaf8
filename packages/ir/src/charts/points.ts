// Where a chart's points lie, and what stands at them.
import type { Chart } from '../schema/block.js'
import type { ValueAxis } from './axes.js'

/** The part of a label's band that its bars fill, and the gap between two of them in their width. */
export const BARS = { share: 0.72, gap: 0.08 } as const

/** Whether the labels are dates or the like, where a reader knows what stands between two that are shown. */
export const areInSequence = ({ kind, labels }: Chart): boolean =>
  kind !== 'bar' || labels.every((label) => /\d/.test(label) && label.length <= 12)

/** The least and the greatest that an axis has to show. Stacked series add up on each side of zero. */
export function rangeOf(
  { series, includesZero }: ValueAxis,
  { labels, isStacked }: Chart,
): readonly [low: number, high: number] {
  const stacked = series.filter(({ isLine }) => isStacked && !isLine)
  const sums = labels.flatMap((_, point) =>
    [Math.min, Math.max].map((side) => stacked.reduce((sum, { values }) => sum + side(values[point] ?? 0, 0), 0)),
  )
  const values = [
    ...series.flatMap(({ values }) => values.filter((value) => value !== null)),
    ...(stacked.length > 0 ? sums : []),
    ...(includesZero ? [0] : []),
  ]
  return values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1]
}

/** The lowest of several lines has its numbers below it. So has a lone line at the foot of a dip. */
export function isValueBelow({ series, kind, isStacked }: Chart, index: number, point: number): boolean {
  if (kind === 'scatter' || kind === 'area' || isStacked) return false
  const lines = series.filter((each) => each.isLine || kind !== 'bar')
  const own = series[index]?.values ?? []
  const others =
    lines.length > 1
      ? lines.filter((each) => each !== series[index]).map(({ values }) => values[point] ?? Infinity)
      : [own[point - 1], own[point + 1]]
  const value = own[point] ?? 0
  const isLowest = others.every((other) => typeof other === 'number' && other > value)
  return isLowest && value !== 0 && (lines.length > 1 || kind !== 'bar')
}
