import type { Shelf } from '@crossdeck/platform'
import { LRUCache } from 'lru-cache'

/** A shelf in memory, which forgets what was used longest ago. */
export type MemoryShelf = LRUCache<string, string>

/** One of at most so many bytes. A character takes up to two. */
export const memoryShelf = (limit: number): MemoryShelf =>
  new LRUCache({
    // It takes only a whole number above 0. Nothing fits into one byte.
    maxSize: Math.min(Math.floor(limit) || 1, Number.MAX_SAFE_INTEGER),
    sizeCalculation: (text, key) => 2 * (key.length + text.length),
  })

/** More than a large deck needs, and little enough for a preview that runs all day. */
const CACHE_LIMIT = 200e6
const OUR_ENTRY = 'crossdeck'

/** A shelf in the map that a caller gave as `cache`. It is one entry there. */
export function shelfOnCache(cache: Map<string, unknown>): Shelf {
  const entry = cache.get(OUR_ENTRY)
  if (entry instanceof LRUCache) return entry
  const shelf = memoryShelf(CACHE_LIMIT)
  cache.set(OUR_ENTRY, shelf)
  return shelf
}
