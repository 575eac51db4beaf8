import { arrangementOf, hasOption, type Slide } from '@crossdeck/ir'
import { isAllGrid, onlyFigureOf } from '@crossdeck/ir/internal'
import type { Theme } from './definition.js'

/** How a slide that is short uses its room. All of these also stand in the middle of it. */
export type Growth = 'picture' | 'text' | 'none'

/** What may grow on a slide. Without anything, its content starts at the top. A grid fills the room under any theme. */
export function growthOf(slide: Slide, theme: Theme): Growth | undefined {
  if (!(theme.fillsRoom || isAllGrid(slide)) || !['content', 'untitled'].includes(arrangementOf(slide)))
    return undefined
  const figure = onlyFigureOf(slide)
  // A diagram is given its size beforehand, and its caption stays as it is.
  if (figure) return figure.type === 'image' ? 'picture' : 'none'
  // Text that moves from slide to slide keeps its size.
  return slide.autoAnimate || hasOption(slide, 'nofit') ? 'none' : 'text'
}
