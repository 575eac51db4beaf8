import type { Deck, Slide } from '@crossdeck/ir'

/** The deck with each slide replaced, without walking into the slides. */
export function mapSlides(deck: Deck, change: (slide: Slide) => Slide): Deck {
  const slides = deck.slides.map((entry) =>
    entry.type === 'stack' ? { ...entry, slides: entry.slides.map(change) } : change(entry),
  )
  return { ...deck, slides }
}
