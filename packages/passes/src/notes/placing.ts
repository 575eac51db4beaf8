import { draftSlide, isShown } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftSlide } from '../drafts/types.js'
import { allSlides, mapHeaderInlines, mapSlides } from '../drafts/walk.js'
import { isNote } from './is-note.js'
import { separateNotes, slideAsNote } from './separate.js'

/**
 * Puts the notes that stand on no slide among the blocks of one. A slide that is a note goes to the slide before it, or
 * to the first if there is none, as does a note in the header.
 */
export function withNotesOnSlides<Whole extends DraftDeck>(draft: Whole): Whole {
  const slides = allSlides(draft)
  const early: DraftBlock[] = []
  const rest = mapHeaderInlines(draft, (inlines) => {
    const { title = [], notes } = separateNotes(draftSlide({ title: inlines }))
    if (notes.length > 0) early.push({ type: 'container', kind: 'open', roles: ['notes'], blocks: notes })
    return title
  })

  const additions = new Map<DraftSlide, DraftBlock[]>()
  let latest = early
  for (const slide of slides) {
    if (isNote(slide)) latest.push(slideAsNote(slide))
    else {
      latest = []
      additions.set(slide, latest)
    }
  }
  const first = slides.find((slide) => !isNote(slide) && isShown(slide))
  return mapSlides(rest, (slide: DraftSlide) => {
    if (isNote(slide)) return []
    const before = slide === first ? early : []
    const after = additions.get(slide) ?? []
    return before.length + after.length > 0 ? { ...slide, blocks: [...before, ...slide.blocks, ...after] } : slide
  })
}
