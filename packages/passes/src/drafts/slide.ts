import { defined } from '../drafts/fields.js'
import type { DraftSlide } from './types.js'

/** A slide with these fields, and otherwise empty. */
export const draftSlide = (fields: Partial<DraftSlide>): DraftSlide => ({
  type: 'slide',
  kind: 'content',
  steps: 0,
  blocks: [],
  notes: [],
  footnotes: [],
  ...defined(fields),
})

export const isShown = (slide: Pick<DraftSlide, 'visibility'>): boolean => slide.visibility !== 'hidden'
