import { arrangementOf, hasOption, hasRole, onlyPictureOf, type Slide } from '@crossdeck/ir'
import type { Theme } from './definition.js'

/** How a slide that is short uses its room. All of these also stand in the middle of it. */
export type Growth = 'picture' | 'text' | 'none'

/** What may grow on a slide. Without anything, its content starts at the top. Cards fill the room under any theme. */
export function growthOf(slide: Slide, theme: Theme): Growth | undefined {
  const { blocks } = slide
  const isCards = hasRole(slide, 'cards') || (blocks.length === 1 && blocks.every((block) => hasRole(block, 'cards')))
  if (!(theme.fillsRoom || isCards) || !['content', 'untitled'].includes(arrangementOf(slide))) return undefined
  if (onlyPictureOf(slide)) return 'picture'
  // Text that moves from slide to slide keeps its size.
  return slide.autoAnimate || hasOption(slide, 'nofit') ? 'none' : 'text'
}
