import { CrossdeckError, type Deck, map, renumberSteps, type Slide, slidesOf, visit } from '@crossdeck/ir'
import { isShown } from './drafts/slide.js'
import { mapSlides, rewrite } from './drafts/walk.js'
import { withoutMarkdownNotes } from './notes/markdown-notes.js'
import { withNotesOnSlides } from './notes/placing.js'
import { separateNotes } from './notes/separate.js'
import { withoutSteps } from './passes/steps.js'
import { withoutRawNotes } from './raw-html/note-places.js'

/** What goes along with the audience's deck. */
export interface AudienceOptions {
  /** The speaker's notes, in each slide's `notes` and nowhere else. */
  keepsNotes: boolean
  keepsHiddenSlides?: boolean
}

/**
 * The deck as the audience gets it. A deck may come from a program, a plug-in or an earlier release, so notes are
 * looked for wherever they can stand. Without `keepsNotes`, it throws a `CrossdeckError` if it cannot be sure of them.
 */
export function forAudience(deck: Deck, { keepsNotes, keepsHiddenSlides }: AudienceOptions): Deck {
  if (!keepsNotes) refuseIfUnsure(deck)
  const apart = mapSlides(withNotesOnSlides(deck), withNotesApart)
  const shown = keepsHiddenSlides ? apart : mapSlides(apart, (slide) => (isShown(slide) ? slide : []))
  if (!keepsNotes) return withLinksMended(withoutAnyNote(shown), apart)
  return slidesOf(shown).length === slidesOf(apart, { hidden: true }).length ? shown : withLinksMended(shown, apart)
}

/** The deck without its speaker notes and hidden slides. Throws a `CrossdeckError` when some may have been missed. */
export const stripNotes = (deck: Deck): Deck => forAudience(deck, { keepsNotes: false })

function refuseIfUnsure({ unclosedBlock, lostMarks = [] }: Deck): void {
  if (unclosedBlock) {
    const message =
      'this block is never closed, so the notes after it may have become its text and cannot be left out; close it'
    throw new CrossdeckError('unclosed-block', message, { position: unclosedBlock })
  }
  const [first, ...others] = lostMarks
  if (!first) return
  const more = others.length > 0 ? ` (and ${others.length} more, which "crossdeck check" lists)` : ''
  throw new CrossdeckError('lost-mark', first.message + more, { position: first.position })
}

/** A footnote that only a note cites goes with that note, and so do the note's steps. */
function withNotesApart(written: Slide): Slide {
  const slide = separateNotes(written)
  if (slide.notes.length === written.notes.length && slide.blocks === written.blocks) return slide
  const inNotes = footnotesCitedIn({ ...slide, title: [], subtitle: [], blocks: [], footnotes: [] })
  const onSlide = footnotesCitedIn({ ...slide, notes: [] })
  const moved = slide.footnotes.filter(({ number }) => inNotes.has(number) && !onSlide.has(number))
  return renumberSteps({
    ...slide,
    footnotes: slide.footnotes.filter((footnote) => !moved.includes(footnote)),
    notes: rewrite(
      [...slide.notes, ...moved.map(({ inlines }) => ({ type: 'paragraph' as const, inlines }))],
      (node) => (node.type === 'footnoteRef' && !onSlide.has(node.number) ? [] : withoutSteps(node)),
    ),
  })
}

function footnotesCitedIn(slide: Slide): Set<number> {
  const numbers = new Set<number>()
  visit(slide, (node) => node.type === 'footnoteRef' && numbers.add(node.number))
  return numbers
}

function withoutAnyNote(deck: Deck): Deck {
  const insertions = deck.insertions.map((insertion) => ({ ...insertion, html: withoutRawNotes(insertion.html) }))
  return { ...mapSlides(deck, (slide) => withoutMarkdownNotes({ ...slide, notes: [] })), insertions }
}

/** A link into a note leads to that note's slide, and one into a hidden slide is plain text. */
function withLinksMended(deck: Deck, whole: Deck): Deck {
  const left = slideIdsByNode(deck)
  const before = slideIdsByNode(whole)
  return map(deck, (node) => {
    if (node.type !== 'xref' || left.has(node.target)) return undefined
    const target = before.get(node.target)
    return target && left.has(target) ? { ...node, target } : node.inlines
  })
}

/** For each id, that of the slide which holds it. */
function slideIdsByNode(deck: Deck): Map<string, string | undefined> {
  const ids = new Map<string, string | undefined>()
  visit(deck, (node, ancestors) => {
    if ('id' in node && node.id) ids.set(node.id, [...ancestors, node].find((each) => each.type === 'slide')?.id)
  })
  return ids
}
