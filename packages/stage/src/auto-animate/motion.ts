import { readConfig } from '../config.js'
import { atRest } from '../fit/at-rest.js'
import { type Appearance, appearanceOf, unitOf, zoomOf } from './appearance.js'
import { moving, resizing, restyling, scaling } from './keyframes.js'
import { findPairs, findUnmatched } from './pairs.js'
import { fadeOf, timingOf } from './settings.js'

/** An element of the slide that comes, with how it looked before and how it will look. */
interface Glide {
  element: Element
  from: Appearance
  rest: Appearance
}

/**
 * Makes a slide start out as another looks now, which may be in the middle of a motion of its own.
 * Only animations do that, so nothing is left when they end or are cancelled.
 */
export function animateBetween(fromSlide: HTMLElement, slide: HTMLElement): Animation[] {
  const { portable } = readConfig()
  const pairs = findPairs(fromSlide, slide)
  const before = atRest(fromSlide, portable, () => [...pairs.values()].map((each) => appearanceOf(each, fromSlide)))
  const animations: Animation[] = []
  const play = (element: Element, keyframes: Keyframe[] | undefined, timing = timingOf(element)) => {
    if (keyframes) animations.push(element.animate(keyframes, { ...timing, fill: 'backwards' }))
  }

  atRest(slide, portable, () => {
    const glides = [...pairs.keys()].flatMap((element, index): Glide[] => {
      const from = before[index]
      const rest = appearanceOf(element, slide)
      return from && rest ? [{ element, from, rest }] : []
    })
    // Each is measured with the animations so far at their start, so it adds only what those around it have not done.
    const now = ({ element, rest }: Glide) => appearanceOf(element, slide) ?? rest
    for (const glide of glides) {
      const { element, from, rest } = glide
      play(element, scaling(element, from, now(glide)))
      const scaled = now(glide)
      play(element, restyling(from, scaled))
      play(element, resizing(element, from, scaled, rest))
    }
    // Places come last, because any box that changes its size may push any other.
    for (const glide of glides) {
      const { element, from } = glide
      play(element, moving(element, from, now(glide), unitOf(element.parentElement, slide) * zoomOf(element)))
    }
  })
  for (const element of findUnmatched(slide, pairs)) {
    const fade = fadeOf(element)
    if (fade) play(element, [{ offset: 0, opacity: 0 }], fade)
  }
  return animations
}
