import type { Converted } from '@crossdeck/core'
import { spoken } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'

/** The words that the scripts of `serve` show. They are English until a deck has been built. */
export async function wordsFor(result: Converted | undefined) {
  const words = await loadWords(result?.deck.meta.language)
  const { slides, close, currentSlide, blank, previous, next } = words.page
  return spoken(words, { ...words.serve, slides, close, currentSlide, blank, previous, next })
}

export type ServeWords = Awaited<ReturnType<typeof wordsFor>>
