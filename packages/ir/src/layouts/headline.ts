import { layoutOf } from '../layout.js'
import { hasRole } from '../queries.js'
import type { Paragraph } from '../schema/block.js'
import type { Slide } from '../schema/slide.js'
import type { HeadlineLayout } from './definition.js'
import { HEADLINE_LAYOUTS } from './index.js'

/** The layout that makes a headline of the slide's title or first paragraph, if a role asks for one. */
export function headlineLayoutOf(slide: Slide): HeadlineLayout | undefined {
  if (slide.kind === 'title') return undefined
  const layout = HEADLINE_LAYOUTS.find(({ role }) => hasRole(slide, role))
  return (layoutOf(slide) === 'untitled' && layout?.withoutTitle) || layout
}

/** The size of a paragraph that a role makes a headline by itself. */
export const headlineSizeOf = (paragraph: Paragraph): number | undefined =>
  HEADLINE_LAYOUTS.find(({ role }) => hasRole(paragraph, role))?.paragraphSize
