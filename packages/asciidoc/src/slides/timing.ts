import { secondsOf } from '@crossdeck/ir/internal'
import type { State } from '../state.js'

const NUMBER = String.raw`\d+(?:\.\d+)?`
const AS_ON_A_CLOCK = /^\d+(?::\d\d)?:[0-5]\d$/
const WITH_UNITS = new RegExp(
  `^(?:(?<hours>${NUMBER}) *h)? *(?:(?<minutes>${NUMBER}) *m(?:in)?)? *(?:(?<seconds>${NUMBER}) *(?:s(?:ec)?)?)?$`,
  'i',
)

/** The seconds in `90`, `1:30`, `2m` or `1m30s`. Anything else gets a warning. */
export function readTiming(value: string | undefined, state: State): number | undefined {
  if (!value) return undefined
  if (AS_ON_A_CLOCK.test(value)) return secondsOf(value)
  const parts = WITH_UNITS.exec(value)?.groups
  // In `1h30` the bare number would be minutes, and in `1m30` it is seconds.
  if (parts && !/h *[\d.]+$/i.test(value)) {
    const { hours = 0, minutes = 0, seconds = 0 } = parts
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  }
  state.warn('invalid-value', `timing must be a time such as 90, 1:30 or 2m, not "${value}"; it is ignored`)
  return undefined
}
