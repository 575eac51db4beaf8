import type { Shelf } from '@crossdeck/platform'

/** A character takes up to two bytes. */
const sizeOf = (key: string, text: unknown) => 2 * (key.length + (typeof text === 'string' ? text.length : 0))

/** A shelf of at most so many bytes, in a map. It forgets what was used longest ago. */
export class MemoryShelf implements Shelf {
  #size = 0

  /** The map may be a caller's, with entries from earlier calls. */
  constructor(
    readonly limit: number,
    readonly texts = new Map<string, unknown>(),
  ) {
    for (const [key, text] of texts) this.#size += sizeOf(key, text)
  }

  get(key: string): string | undefined {
    const text = this.texts.get(key)
    if (typeof text !== 'string') return undefined
    // A map keeps the order in which it was filled.
    this.texts.delete(key)
    this.texts.set(key, text)
    return text
  }

  set(key: string, text: string): void {
    if (sizeOf(key, text) > this.limit) return
    this.#forget(key)
    this.texts.set(key, text)
    this.#size += sizeOf(key, text)
    for (const oldest of this.texts.keys()) {
      if (this.#size <= this.limit) break
      this.#forget(oldest)
    }
  }

  clear(): void {
    this.texts.clear()
    this.#size = 0
  }

  #forget(key: string): void {
    if (this.texts.has(key)) this.#size -= sizeOf(key, this.texts.get(key))
    this.texts.delete(key)
  }
}

/** More than a large deck needs, and little enough for a preview that runs all day. */
const CACHE_LIMIT = 200e6

/** A shelf in the map that a caller gave as `cache`. */
export const shelfOnCache = (cache: Map<string, unknown>): Shelf => new MemoryShelf(CACHE_LIMIT, cache)
