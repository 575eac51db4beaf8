import { atRest } from './at-rest.js'
import { unrollCrowded } from './code.js'
import type { Space } from './edges.js'
import { Fitting } from './fitting.js'
import { FRAMEWORK, PORTABLE } from './looks.js'
import { spreadOverPages } from './paging.js'
import { shrinkPictures } from './remedies.js'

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
  const fitted = atRest(slide, space.portable, () => {
    const result = tryRemedies(new Fitting(slide, space, look))
    const content = slide.querySelector<HTMLElement>('.slide-content')
    return content && unrollCrowded(content) ? tryRemedies(new Fitting(slide, space, look)) : result
  })
  slide.dispatchEvent(new Event('crossdeck:laid-out'))
  return fitted
}

function tryRemedies(fitting: Fitting): Fit {
  const { content, space, look, mayShrink } = fitting
  // What the audience sees whole is left as its theme has it, even in the margin.
  if (fitting.isSeenWhole()) {
    look.useRoom?.(fitting)
    return fitting.result(false)
  }
  for (const remedy of mayShrink ? look.remedies : [shrinkPictures]) {
    const before = fitting.adjustments
    const shortfall = fitting.shortfall()
    if (shortfall === 0) break
    remedy(fitting)
    if (fitting.adjustments !== before && fitting.shortfall() >= shortfall) fitting.adjust(before)
  }
  if (content && mayShrink && space.mayPage && fitting.edges.excess() > 0) return spreadOverPages(fitting, content)
  return fitting.result(!fitting.isSeenWhole())
}
