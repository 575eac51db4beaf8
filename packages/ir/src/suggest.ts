import editDistance from 'damerau-levenshtein'

/** The candidate that `word` is most likely a misspelling of, if any is near. */
export const nearest = (word: string, candidates: Iterable<string>): string | undefined =>
  nearestWithin(Math.max(1, Math.floor(word.length / 3)), word, candidates)

/** The nearest candidate that is at most so many typos away. */
export function nearestWithin(typos: number, word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = typos
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue
    // Insertions, deletions, changes and swaps of neighbours count one each.
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase()).steps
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
