/** The candidate that `word` is most likely a misspelling of, if any is near. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const distanceTo = distanceFrom(word.toLowerCase())
  let best: string | undefined
  let limit = Math.max(1, Math.floor(word.length / 3))
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue
    const distance = distanceTo(candidate.toLowerCase(), limit)
    if (distance > limit) continue
    best = candidate
    limit = distance - 1
  }
  return best
}

/** The end of a message about an unknown word: the likely one, or else all of them. */
export function suggest(word: string, candidates: readonly string[]): string {
  const match = nearest(word, candidates)
  return match ? `did you mean "${match}"?` : `use one of: ${candidates.join(', ')}`
}

/**
 * Measures edit distances from `word`: insertions, deletions, changes and swaps of neighbours count one each.
 * A distance above `limit` is only known to be above it, which spares most of the table.
 */
function distanceFrom(word: string): (other: string, limit: number) => number {
  // The table's last three rows, which all measurements share.
  let older = new Int32Array(word.length + 1)
  let previous = older.slice()
  let row = older.slice()

  return (other, limit) => {
    const tooFar = limit + 1
    if (Math.abs(other.length - word.length) > limit) return tooFar
    // Ids often begin alike, and that part costs nothing.
    let start = 0
    while (start < word.length && word.charCodeAt(start) === other.charCodeAt(start)) start++
    for (let j = start; j <= word.length; j++) row[j] = j - start

    for (let i = start + 1; i <= other.length; i++) {
      const spare = older
      older = previous
      previous = row
      row = spare
      // Cells further than `limit` from the diagonal are too far. Only the two beside this band are ever read.
      const first = Math.max(start + 1, i - limit)
      const last = Math.min(word.length, i + limit)
      let least = i - start
      row[first - 1] = least
      if (last < word.length) row[last + 1] = tooFar

      const letter = other.charCodeAt(i - 1)
      const letterBefore = i > start + 1 ? other.charCodeAt(i - 2) : -1
      for (let j = first; j <= last; j++) {
        const own = word.charCodeAt(j - 1)
        const change = (previous[j - 1] ?? tooFar) + (letter === own ? 0 : 1)
        const isSwap = letterBefore === own && j > start + 1 && letter === word.charCodeAt(j - 2)
        const swap = isSwap ? (older[j - 2] ?? tooFar) + 1 : change
        const distance = Math.min(change, swap, (previous[j] ?? tooFar) + 1, (row[j - 1] ?? tooFar) + 1)
        row[j] = distance
        least = Math.min(least, distance)
      }
      if (least > limit) return tooFar
    }
    return row[word.length] ?? tooFar
  }
}
