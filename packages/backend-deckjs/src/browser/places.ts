import { countSteps, type Place } from '@crossdeck/stage'

export const container = document.querySelector('.deck-container') as HTMLElement
export const slides = [...container.querySelectorAll<HTMLElement>(':scope > section.slide')]

/** deck.js numbers slides and steps in one sequence. Call this once the slides are prepared. */
export function listPlaces() {
  const places = slides.flatMap((slide, index) =>
    Array.from({ length: countSteps(slide) + 1 }, (_, step): Place => ({ slide: index, step })),
  )
  return {
    at: (index: number): Place | undefined => places[index],
    indexOf: ({ slide, step }: Place): number => places.findIndex((place) => place.slide === slide) + step,
  }
}
