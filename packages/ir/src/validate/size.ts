import { LIMITS } from '../limits.js'
import { fault } from './fault.js'

// A list in a list takes four levels of JSON, and inlines nest below the blocks.
const JSON_DEPTH = LIMITS.nestingDepth * 8

/** A limit that is exceeded, and the way there from the value that was looked at. */
interface Excess {
  reason: string
  path: PropertyKey[]
}

/** Refuses what would exhaust the schema's recursion or the memory, cycles included. */
export function checkSize(deck: unknown): void {
  let size = 0
  const excessIn = (value: unknown, depth: number): Excess | undefined => {
    size += typeof value === 'string' ? value.length : 1
    // Field values such as `type` and `file` come on top of the source's own text.
    if (size > LIMITS.sourceSize * 2)
      return { reason: `the deck holds more than ${LIMITS.sourceSize} characters of text`, path: [] }
    if (typeof value !== 'object' || value === null) return undefined
    if (depth > JSON_DEPTH)
      return { reason: `nested more than ${LIMITS.nestingDepth} levels deep, or in a cycle`, path: [] }
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const excess = excessIn(value[index], depth + 1)
        if (excess) return { ...excess, path: [index, ...excess.path] }
      }
    } else {
      for (const key in value) {
        const excess = excessIn((value as Record<string, unknown>)[key], depth + 1)
        if (excess) return { ...excess, path: [key, ...excess.path] }
      }
    }
    return undefined
  }
  const excess = excessIn(deck, 0)
  if (excess) throw fault(deck, excess.path, excess.reason, 'limit-exceeded')
}
