import { arrangementOf, hasOption, onlyPictureOf, type Slide } from '@crossdeck/ir'
import { isAllGrid } from '@crossdeck/ir/internal'
import type { Theme } from './definition.js'

/** How a slide that is short uses its room. All of these also stand in the middle of it. */
export type Growth = 'picture' | 'text' | 'none'

/** What may grow on a slide. Without anything, its content starts at the top. A grid fills the room under any theme. */
export function growthOf(slide: Slide, theme: Theme): Growth | undefined {
  if (!(theme.fillsRoom || isAllGrid(slide)) || !['content', 'untitled'].includes(arrangementOf(slide)))
    return undefined
  if (onlyPictureOf(slide)) return 'picture'
  // Text that moves from slide to slide keeps its size.
  return slide.autoAnimate || hasOption(slide, 'nofit') ? 'none' : 'text'
}
