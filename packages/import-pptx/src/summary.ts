import type { Gathered } from './state.js'

/** As in `2–4, 7`. */
function ranges(numbers: number[]): string {
  const sorted = numbers.toSorted((a, b) => a - b)
  const starts = sorted.filter((number) => !sorted.includes(number - 1))
  const ends = sorted.filter((number) => !sorted.includes(number + 1))
  return starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}\u2013${ends[at]}`)).join(', ')
}

/** A line for each thing to look at, with its slides. */
export const summaryOf = ({ remarks }: Gathered): string[] =>
  [...remarks].map(([what, slides]) => `${what}: slide${slides.size > 1 ? 's' : ''} ${ranges([...slides])}`)
