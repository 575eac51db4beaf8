import type { Position } from '@crossdeck/ir'
import { defined } from '../attributes.js'
import { draftSlide } from '../drafts/slide.js'
import type { DraftBlock, DraftDeck, DraftHeading, DraftInline, DraftSlide } from '../drafts/types.js'
import { allSlides, mapHeaderInlines, mapSlides, rewrite } from '../drafts/walk.js'
import { isNote } from '../notes/roles.js'
import { separateNotes, withoutNotes } from '../notes/separate.js'
import type { State } from '../state.js'

/**
 * Takes out all that the audience must not get. Notes move to the `notes` of their slides, an id that was made from a
 * note is dropped, and a hidden slide loses its place in the outline. What the later passes derive for the audience
 * can therefore hold none of it.
 */
export function takeOutNotes(draft: DraftDeck, state: State): DraftDeck {
  const warnOfUnclosed = (position?: Position) =>
    state.warn(
      'unclosed-note',
      'this note in raw HTML is never closed, so the rest of its slide is a note too; add its end tag',
      position,
    )

  return mapSlides(withNotesOnSlides(draft), (written) => {
    const slide = separateNotes(withoutTellingIds(written), warnOfUnclosed)
    return slide.visibility === 'hidden' ? outOfOutline(slide) : slide
  })
}

/** A slide that is a note goes to the end of the one before it, and a note in the header to the first. */
function withNotesOnSlides(draft: DraftDeck): DraftDeck {
  const additions = new Map<DraftSlide, DraftBlock[]>()
  const [first] = allSlides(draft)
  if (!first) return draft
  const add = (slide: DraftSlide, blocks: DraftBlock[]) =>
    additions.set(slide, [...(additions.get(slide) ?? []), ...blocks])

  const rest = mapHeaderInlines(draft, (inlines) => {
    const { title = [], notes } = separateNotes(draftSlide({ title: inlines }))
    if (notes.length > 0) add(first, [{ type: 'container', kind: 'open', roles: ['notes'], blocks: notes }])
    return title
  })
  let previous = first
  for (const slide of allSlides(draft)) {
    if (isNote(slide)) add(previous, [asNote(slide)])
    else previous = slide
  }
  return mapSlides(rest, (slide) => {
    if (isNote(slide) && slide !== first) return []
    const holder = isNote(slide) ? draftSlide({ isPreamble: true }) : slide
    return additions.has(slide) ? { ...holder, blocks: [...holder.blocks, ...(additions.get(slide) ?? [])] } : holder
  })
}

function asNote({ id, title, position, data, blocks }: DraftSlide): DraftBlock {
  const heading: DraftBlock[] = title ? [defined({ type: 'heading', id, level: 3, inlines: title, position })] : []
  const fromData: DraftBlock[] = data?.notes
    ? [{ type: 'paragraph', inlines: [{ type: 'text', value: data.notes }] }]
    : []
  return defined({
    type: 'container',
    kind: 'open',
    roles: ['notes'],
    position,
    blocks: [...heading, ...fromData, ...blocks],
  })
}

/** Asciidoctor makes an id from the whole title, with any note in it. */
function withoutTellingIds(slide: DraftSlide): DraftSlide {
  const cleared = <Titled extends DraftSlide | DraftHeading>(
    node: Titled,
    title: DraftInline[] = [],
    isNoted = false,
  ) =>
    node.origin?.idRules && (isNoted || holdsNote(title))
      ? { ...node, id: undefined, origin: { ...node.origin, formerId: node.id } }
      : node
  const blocks = rewrite(slide.blocks, (node) => {
    if (isNote(node) || node.type === 'paragraph' || node.type === 'code') return node
    return node.type === 'heading' ? cleared(node, node.inlines) : undefined
  })
  return cleared({ ...slide, blocks }, slide.title, slide.titleRoles?.includes('notes'))
}

const holdsNote = (title: DraftInline[]) =>
  title.some((node) => node.type !== 'text') && JSON.stringify(withoutNotes(title)) !== JSON.stringify(title)

function outOfOutline(slide: DraftSlide): DraftSlide {
  const unlisted = <Titled extends DraftSlide | DraftHeading>(node: Titled): Titled => ({
    ...node,
    origin: { ...node.origin, level: undefined },
  })
  const blocks = rewrite(slide.blocks, (node) => (node.type === 'heading' ? unlisted(node) : undefined))
  return unlisted({ ...slide, blocks })
}
