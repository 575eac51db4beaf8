import type { Position } from '@crossdeck/ir'
import type { Survey } from '../drafts/survey.js'
import type { DraftDeck, DraftHeading, DraftInline, DraftSlide } from '../drafts/types.js'
import { mapSlides, type Rule, rewrite } from '../drafts/walk.js'
import { isNote } from '../notes/roles.js'
import { separateNotes, withoutNotes } from '../notes/separate.js'
import type { State } from '../state.js'

/**
 * Moves the notes to the `notes` of their slides, and drops an id that was made from one. What the later passes derive
 * for the audience can therefore hold none of them.
 */
export function takeOutNotes(draft: DraftDeck, state: State, _document: unknown, { types }: Survey): DraftDeck {
  const onUnclosed = (position?: Position) =>
    state.warn(
      'unclosed-note',
      'this note in raw HTML is never closed, so the rest of its slide is a note too; add its end tag',
      position,
    )
  const circumstances = { mayHaveRawHtml: types.has('raw') || types.has('rawInline'), onUnclosed }
  return mapSlides(draft, (slide) => separateNotes(withoutTellingIds(slide, types.has('heading')), circumstances))
}

/** Asciidoctor makes an id from the whole title, with any note in it. */
function withoutTellingIds(slide: DraftSlide, mayHaveHeadings: boolean): DraftSlide {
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
  const rest = mayHaveHeadings ? { ...slide, blocks: rewrite(slide.blocks, inHeadings) } : slide
  return cleared(rest, slide.title, slide.titleRoles?.includes('notes'))
}

const holdsNote = (title: DraftInline[]) =>
  title.some((node) => node.type !== 'text') && JSON.stringify(withoutNotes(title)) !== JSON.stringify(title)
