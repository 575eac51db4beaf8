// The range of an axis of numbers. It is worked out here, as the space for the labels depends on it.
import type { ValueAxis } from '@crossdeck/ir/internal'

export interface Scale {
  min: number
  max: number
  interval: number
  ticks: number[]
}

export type Range = readonly [low: number, high: number]

const ROUND_INTERVALS = [1, 2, 2.5, 5]
const exact = (value: number) => Number(value.toPrecision(14)) + 0

/** Leaves these parts of the axis free at its ends, for the labels of the points. An end at zero stays there. */
export function padded([low, high]: Range, below: number, above: number): Range {
  const whole = (high - low) / Math.max(1 - (low ? below : 0) - (high ? above : 0), 0.3)
  const lower = low - whole * below
  return [low >= 0 ? Math.max(lower, 0) : lower, high === 0 ? 0 : high + whole * above]
}

/**
 * Round numbers around a range, with at most so many intervals. With `isExact` it has just so many, to share the grid
 * of another axis. Things that are counted get no ticks between whole numbers.
 */
export function scaleOf([low, high]: Range, most: number, { isWhole = false, isExact = false } = {}): Scale {
  const span = high - low || Math.abs(high) || 1
  // One interval could not hold a range on both sides of a round number.
  const allowed = Math.max(most, 2)
  for (let power = Math.floor(Math.log10(span / allowed)); Number.isFinite(10 ** power); power++) {
    for (const interval of ROUND_INTERVALS.map((each) => exact(each * 10 ** power))) {
      const first = Math.floor(exact(low / interval))
      const needed = Math.max(Math.ceil(exact(high / interval)) - first, 1)
      if (!(needed <= allowed) || (isWhole && !Number.isInteger(interval))) continue
      const ticks = Array.from({ length: (isExact ? allowed : needed) + 1 }, (_, at) => exact((first + at) * interval))
      return { min: ticks[0] ?? low, max: ticks.at(-1) ?? high, interval, ticks }
    }
  }
  throw new Error('its numbers are too large')
}

export const areWhole = (series: ValueAxis['series']): boolean =>
  series.every(({ values }) => values.every((value) => Number.isInteger(value ?? 0)))
