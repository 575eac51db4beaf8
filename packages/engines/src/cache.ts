/** Keeps what was drawn, by all that decides the result. The caller owns it, and so decides how long it lasts. */
export type Cache = Map<string, unknown>

/** More than a large deck needs, and few enough for a preview that runs all day. */
const LARGEST_CACHE = 20_000

export function remember<Value>(cache: Cache, key: string, value: Value): Value {
  cache.delete(key)
  cache.set(key, value)
  if (cache.size > LARGEST_CACHE) cache.delete(cache.keys().next().value ?? key)
  return value
}

export const recall = <Value>(cache: Cache, key: string): Value | undefined =>
  cache.has(key) ? remember(cache, key, cache.get(key) as Value) : undefined
