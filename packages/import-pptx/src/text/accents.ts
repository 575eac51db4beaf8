// Words that stand out from their text by a colour.
import type { Rgba } from '@crossdeck/ir'
import { toHex } from '@crossdeck/ir/internal'
import type { Run } from './read.js'

/** How far a colour must be from grey to be meant as one. */
const LEAST_CHROMA = 0.3

/** The role that comes nearest. Our roles can be read on any slide, which the colour itself may not be. */
export function colourRoleOf([red, green, blue]: Rgba): string | undefined {
  const most = Math.max(red, green, blue)
  if (most - Math.min(red, green, blue) < LEAST_CHROMA) return undefined
  if (Math.min(red, blue) > green + 0.2) return 'purple'
  if (most === blue) return 'blue'
  return Math.min(red, green) > most * 0.85 ? 'yellow' : most === red ? 'red' : 'green'
}

/** The value that has the most weight. */
export function commonest<Value>(weighed: Iterable<readonly [Value, number]>): Value | undefined {
  const sums = new Map<Value, number>()
  for (const [value, weight] of weighed) sums.set(value, (sums.get(value) ?? 0) + weight)
  return [...sums].sort(([, a], [, b]) => b - a)[0]?.[0]
}

/** What most of the letters have. */
export const usualOf = <Value>(runs: readonly Run[], read: (run: Run) => Value): Value | undefined =>
  commonest(runs.map((run) => [read(run), run.text.trim().length]))

export const usualColourOf = (runs: readonly Run[]): string | undefined => usualOf(runs, ({ colour }) => toHex(colour))
