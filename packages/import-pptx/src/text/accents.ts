// Words that stand out from their text by a colour.
import { commonest, toHex } from '@crossdeck/ir/internal'
import type { Run } from './read.js'

/** What most of the letters have. */
export const usualOf = <Value>(runs: readonly Run[], read: (run: Run) => Value): Value | undefined =>
  commonest(runs.map((run) => [read(run), run.text.trim().length]))

export const usualColourOf = (runs: readonly Run[]): string | undefined => usualOf(runs, ({ colour }) => toHex(colour))
