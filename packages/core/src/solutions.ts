import { type Deck, slidesOf } from '@crossdeck/ir'

/** The summary's line about them, if there are any. */
export function withheldSolutionsIn(deck: Deck): string | undefined {
  const count = slidesOf(deck, { hidden: true }).filter(({ isSolution, continued }) => isSolution && !continued).length
  if (count === 0) return undefined
  return count === 1
    ? '1 solution is left out; -a solutions shows it'
    : `${count} solutions are left out; -a solutions shows them`
}
