import type { RenderContext } from '@crossdeck/ir'
import { shelfOnCache } from '../workbench/memory.js'

/** @deprecated See `memoOf`. */
export type Memo = <Value>(key: string, make: () => Value | undefined) => Value | undefined

/**
 * Keeps what `make` gives in the caller's `cache`. That must be JSON, and follow from the key alone.
 * @deprecated Keep your own entries in `context.cache`, which is a `Map`.
 */
export function memoOf({ cache }: Pick<RenderContext, 'cache'>): Memo {
  const shelf = cache && shelfOnCache(cache)
  return (key, make) => {
    const kept = shelf?.get(key)
    if (kept !== undefined) return JSON.parse(kept)
    const value = make()
    if (value !== undefined) shelf?.set(key, JSON.stringify(value))
    return value
  }
}
