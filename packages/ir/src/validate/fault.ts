import { CrossdeckError, type ErrorCode } from '../diagnostics.js'
import { type Position, positionSchema } from '../schema/common.js'

export type Path = readonly PropertyKey[]

const SHOWN_PATH_PARTS = 16

function formatPath(path: Path): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
  return `deck${parts.slice(0, SHOWN_PATH_PARTS).join('')}${parts.length > SHOWN_PATH_PARTS ? '…' : ''}`
}

/** The innermost source position on the way to a fault. The deck is not valid, so nothing is assumed of it. */
function positionAlong(deck: unknown, path: Path): Position | undefined {
  let position: Position | undefined
  let value = deck
  for (const key of [...path, 'position']) {
    if (typeof value !== 'object' || value === null) break
    position = positionSchema.safeParse(Reflect.get(value, 'position')).data ?? position
    value = Reflect.get(value, key)
  }
  return position
}

export function fault(deck: unknown, path: Path, reason: string, code: ErrorCode = 'invalid-ir'): CrossdeckError {
  return new CrossdeckError(code, `${formatPath(path)}: ${reason}`, { position: positionAlong(deck, path) })
}
