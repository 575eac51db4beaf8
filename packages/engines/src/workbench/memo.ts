import type { RenderContext } from '@crossdeck/ir'
import { shelfOnCache } from './memory.js'

/** Gives what `make` gives, which must be JSON and follow from the key alone. The caller may change the result. */
export type Memo = <Value>(key: string, make: () => Value | undefined) => Value | undefined

/**
 * For work that is too quick to be worth a file, but is most of a preview's next build. It is kept only in a caller's
 * `cache`, so a single build pays nothing for it.
 */
export function memoOf({ cache }: Pick<RenderContext, 'cache'>): Memo {
  if (!cache) return (_key, make) => make()
  const shelf = shelfOnCache(cache)
  return (key, make) => {
    const kept = shelf.get(key)
    if (kept !== undefined) return JSON.parse(kept)
    const value = make()
    if (value !== undefined) shelf.set(key, JSON.stringify(value))
    return value
  }
}
