import { countSteps, type Place } from '@crossdeck/stage'

export const container = document.querySelector('.deck-container') as HTMLElement
export const slides = [...container.querySelectorAll<HTMLElement>(':scope > section.slide')]

/**
 * deck.js numbers slides and steps in one sequence. Call this once the slides are prepared. Turns of a page come later
 * and have no number, so that a slide's address does not depend on how the slides before it fit.
 */
export function listPlaces() {
  const counts = slides.map(countSteps)
  const places = counts.flatMap((count, slide) =>
    Array.from({ length: count + 1 }, (_, step): Place => ({ slide, step })),
  )
  return {
    at: (index: number): Place | undefined => places[index],
    indexOf: ({ slide, step }: Place): number =>
      places.findIndex((place) => place.slide === slide) + Math.min(step, counts[slide] ?? 0),
  }
}

/** The slide that an address such as `#slide-4` names. Any other is an id. */
export const slideAt = (hash: string): HTMLElement | undefined =>
  document.getElementById(hash.slice(1))
    ? undefined
    : slides[listPlaces().at(Number(/^#slide-(\d+)$/.exec(hash)?.[1]))?.slide ?? -1]
