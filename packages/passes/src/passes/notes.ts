import type { Position } from '@crossdeck/ir'
import type { DraftDeck, DraftHeading, DraftInline, DraftSlide } from '../drafts/types.js'
import { mapSlides, type Rule, rewrite } from '../drafts/walk.js'
import { isNote } from '../notes/is-note.js'
import { separateNotes, withoutNotes } from '../notes/separate.js'
import type { PassContext } from '../reading.js'

/**
 * Moves the notes to the `notes` of their slides, and drops an id that was made from one. What the later passes derive
 * for the audience can therefore hold none of them.
 */
export function takeOutNotes(draft: DraftDeck, context: PassContext): DraftDeck {
  const onUnclosed = (position?: Position) =>
    context.warn(
      'unclosed-note',
      'this note in raw HTML is never closed, so the rest of its slide is a note too; add its end tag',
      position,
    )
  return mapSlides(draft, (slide) => separateNotes(withoutTellingIds(slide), onUnclosed))
}

/** A reader may have made an id from the whole title, with any note in it. */
function withoutTellingIds(slide: DraftSlide): DraftSlide {
  const cleared = <Titled extends DraftSlide | DraftHeading>(
    node: Titled,
    title: DraftInline[] = [],
    isNoted = false,
  ) =>
    node.origin?.idRules && (isNoted || holdsNote(title))
      ? { ...node, id: undefined, origin: { ...node.origin, formerId: node.id } }
      : node
  const inHeadings: Rule = (node) => {
    if (isNote(node) || node.type === 'paragraph' || node.type === 'code') return node
    return node.type === 'heading' ? cleared(node, node.inlines) : undefined
  }
  return cleared(
    { ...slide, blocks: rewrite(slide.blocks, inHeadings) },
    slide.title,
    slide.titleRoles?.includes('notes'),
  )
}

const holdsNote = (title: DraftInline[]) =>
  title.some((node) => node.type !== 'text') && JSON.stringify(withoutNotes(title)) !== JSON.stringify(title)
