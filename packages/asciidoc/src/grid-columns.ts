import type { Position } from '@crossdeck/ir'
import { gridLayoutIn, MOST_GRID_COLUMNS } from '@crossdeck/ir/internal'
import type { State } from './state.js'

/** Reads `cols` beside a role that makes a grid. Elsewhere it is a word that nothing reads. */
export function readCols(
  written: string | undefined,
  { roles, position }: { roles?: string[]; position?: Position },
  state: State,
): number | undefined {
  if (written === undefined || !gridLayoutIn({ roles })) return undefined
  const cols = Number(written)
  if (Number.isInteger(cols) && cols >= 1 && cols <= MOST_GRID_COLUMNS) return cols
  const message = `cols must be a whole number from 1 to ${MOST_GRID_COLUMNS} here, not "${written}"; it is ignored`
  state.warn('invalid-value', message, position)
  return undefined
}
