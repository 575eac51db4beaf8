import { LIMITS } from '../limits.js'
import { fault } from './fault.js'

// A list in a list takes four levels of JSON, and inlines nest below the blocks.
const JSON_DEPTH = LIMITS.nestingDepth * 8

/** Refuses what would exhaust the schema's recursion or the memory, cycles included. */
export function checkSize(deck: unknown): void {
  const path: PropertyKey[] = []
  let size = 0
  const refuse = (reason: string) => fault(deck, path, reason, 'limit-exceeded')
  const walk = (value: unknown): void => {
    size += typeof value === 'string' ? value.length : 1
    // Field values such as `type` and `file` come on top of the source's own text.
    if (size > LIMITS.sourceSize * 2) throw refuse(`the deck holds more than ${LIMITS.sourceSize} characters of text`)
    if (typeof value !== 'object' || value === null) return
    if (path.length > JSON_DEPTH) throw refuse(`nested more than ${LIMITS.nestingDepth} levels deep, or in a cycle`)
    if (Array.isArray(value)) for (let index = 0; index < value.length; index++) enter(index, value[index])
    else for (const key in value) enter(key, (value as Record<string, unknown>)[key])
  }
  const enter = (key: PropertyKey, value: unknown): void => {
    path.push(key)
    walk(value)
    path.pop()
  }
  walk(deck)
}
