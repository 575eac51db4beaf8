import { atRest } from './at-rest.js'
import { unrollCrowded } from './code.js'
import type { Space } from './edges.js'
import { Fitting } from './fitting.js'
import { FRAMEWORK, type Look, PORTABLE } from './looks.js'
import { spreadOverPages } from './paging.js'

/** How a slide came out. */
export interface Fit {
  /** From 1 for full size down to the floor. */
  scale: number
  /** It cannot all be seen at once, or only below the floor. */
  overflows: boolean
  /** Present when key presses bring the rest. */
  pages?: number
}

/** Makes all of a slide readable: by its look's remedies, one after the other, and if those are not enough by pages. */
export function fit(slide: HTMLElement, space: Space): Fit {
  const look = space.portable ? PORTABLE : FRAMEWORK
  return atRest(slide, space.portable, () => {
    const result = tryRemedies(new Fitting(slide, space, look), look)
    const content = slide.querySelector<HTMLElement>('.slide-content')
    return content && unrollCrowded(content) ? tryRemedies(new Fitting(slide, space, look), look) : result
  })
}

function tryRemedies(fitting: Fitting, { remedies, remediesWithoutShrinking }: Look): Fit {
  const { content, space, mayShrink } = fitting
  // What the audience sees whole is left as its theme has it, even in the margin.
  if (fitting.isSeenWhole()) return fitting.result(false)
  for (const remedy of mayShrink ? remedies : remediesWithoutShrinking) {
    const before = fitting.adjustments
    const shortfall = fitting.shortfall()
    if (shortfall === 0) break
    remedy(fitting)
    if (fitting.adjustments !== before && fitting.shortfall() >= shortfall) fitting.adjust(before)
  }
  if (content && mayShrink && space.mayPage && fitting.edges.excess() > 0) return spreadOverPages(fitting, content)
  return fitting.result(!fitting.isSeenWhole())
}
