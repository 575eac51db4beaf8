import { CrossdeckError, type Deck, map, renumberSteps, type Slide, slidesOf, visit } from '@crossdeck/ir'
import type { DraftDeck, DraftSlide } from '../drafts/types.js'
import { mapHeaderInlines } from '../drafts/walk.js'
import { withoutMarkdownNotes } from './markdown-notes.js'
import { withoutRawNotes } from './raw-notes.js'
import { isNote } from './roles.js'
import { separateNotes, withoutNotes } from './separate.js'

/**
 * The deck without its speaker notes. A deck may come from a program, a plug-in or an earlier release, so what the
 * page would hide as a note goes too, wherever it stands. A link to something in a note leads to that note's slide.
 * Throws a `CrossdeckError` when the source had a block that is never closed.
 */
export function stripNotes(deck: Deck): Deck {
  if (deck.unclosedBlock) {
    const message =
      'this block is never closed, so the notes after it may have become its text and cannot be left out; close it'
    throw new CrossdeckError('unclosed-block', message, { position: deck.unclosedBlock })
  }
  const slideOf = new Map<string, string | undefined>()
  let previous: string | undefined
  const stripped = map(deck, (node) => {
    if (node.type === 'stack' && node.slides.length === 0) return []
    if (node.type !== 'slide') return undefined
    const isKept = !isNote(node as DraftSlide)
    const slide = isKept ? withoutAnyNote(node) : undefined
    previous = slide?.id ?? previous
    for (const id of idsIn(node)) slideOf.set(id, previous)
    for (const id of slide ? idsIn(slide) : []) slideOf.delete(id)
    return slide ?? []
  })

  const linked = map(stripped, (node) => {
    if (node.type !== 'xref' || !slideOf.has(node.target)) return undefined
    const target = slideOf.get(node.target) ?? slidesOf(stripped, { hidden: true })[0]?.id
    return target ? { ...node, target } : node.inlines
  })
  const insertions = deck.insertions.map((insertion) => ({ ...insertion, html: withoutRawNotes(insertion.html) }))
  return { ...(mapHeaderInlines(linked as DraftDeck, withoutNotes) as Deck), insertions }
}

function idsIn(slide: Slide): string[] {
  const ids: string[] = []
  visit(slide, (node) => 'id' in node && node.id && ids.push(node.id))
  return ids
}

function withoutAnyNote(whole: Slide): Slide {
  // Notes are told by roles, data and markup alone, which a draft and the IR spell alike.
  const slide = withoutMarkdownNotes({ ...(separateNotes(whole as DraftSlide) as Slide), notes: [] })
  const [citedBefore, cited] = [citedIn(whole), citedIn(slide)]
  const footnotes = slide.footnotes.filter(({ number }) => cited.has(number) || !citedBefore.has(number))
  return renumberSteps({ ...slide, footnotes })
}

function citedIn(slide: Slide): Set<number> {
  const numbers = new Set<number>()
  if (slide.footnotes.length > 0) visit(slide, (node) => node.type === 'footnoteRef' && numbers.add(node.number))
  return numbers
}
