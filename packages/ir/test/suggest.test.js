import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nearest } from '../src/suggest.ts'

/** The definition: the whole table, for every candidate. */
function plainDistance(a, b) {
  const table = []
  for (let i = 0; i <= a.length; i++) {
    table.push([i])
    for (let j = 1; j <= b.length; j++) {
      if (i === 0) table[0][j] = j
      else {
        const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
        const change = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1])
        table[i][j] = Math.min(
          change,
          table[i - 1][j] + 1,
          table[i][j - 1] + 1,
          isSwap ? table[i - 2][j - 2] + 1 : change,
        )
      }
    }
  }
  return table[a.length][b.length]
}

function plainNearest(word, candidates) {
  const distances = candidates.map((candidate) => plainDistance(word.toLowerCase(), candidate.toLowerCase()))
  const least = Math.min(...distances)
  return least <= Math.max(1, Math.floor(word.length / 3)) ? candidates[distances.indexOf(least)] : undefined
}

test.each([
  ['revealj', ['deckjs', 'revealjs'], 'revealjs'],
  ['chekc', ['check'], 'check'],
  ['NOTES', ['note', 'notes'], 'notes'],
  ['cat', ['bat', 'hat'], 'bat'],
  ['cat', ['dog', 'category'], undefined],
  ['', ['a'], 'a'],
  ['a', [], undefined],
])('the nearest to %j of %j is %j', (word, candidates, expected) => {
  expect(nearest(word, candidates)).toBe(expected)
})

test('it agrees with the whole table', () => {
  // With few letters, many words are near each other.
  const words = fc.string({ unit: fc.constantFrom('a', 'b', 'B', 'c'), maxLength: 14, size: 'max' })
  fc.assert(
    fc.property(words, fc.array(words, { maxLength: 30, size: 'max' }), (word, candidates) => {
      expect(nearest(word, candidates)).toBe(plainNearest(word, candidates))
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  )
})
