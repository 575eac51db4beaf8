import { type Deck, type Footnote, type Inline, map, mapAll, type Node } from '@crossdeck/ir'
import { isNote } from '../labels.js'
import type { State } from '../state.js'
import { mapSlides } from './each-slide.js'

const text = (value: string): Inline => ({ type: 'text', value })

/** Numbers the footnotes from 1 on each slide, and puts their text on the slide that cites them. */
export function numberFootnotes(deck: Deck, state: State): Deck {
  if (state.citations.size === 0) return deck
  const named = new Map<string, Inline[]>()
  for (const { name, inlines } of state.citations.values())
    if (name && inlines && !named.has(name)) named.set(name, inlines)

  /** Replaces each citation with what `cite` makes of its text. */
  const citing = (cite: (inlines: Inline[]) => Inline[]) => (node: Node) => {
    const citation = node.type === 'footnoteRef' ? state.citations.get(node) : undefined
    if (!citation) return undefined
    const inlines = citation.name ? named.get(citation.name) : citation.inlines
    if (inlines) return cite(inlines)
    state.warn(
      'broken-reference',
      `the footnote "${citation.name}" has no text; give it some where it is first used`,
      citation.position,
    )
    return text(`[${citation.name}]`)
  }
  const flat = (inlines: Inline[]) =>
    mapAll(inlines, (node) => (node.type === 'footnoteRef' || isNote(node) ? [] : undefined))
  const inBrackets = citing((inlines) => [text(' ('), ...flat(inlines), text(')')])

  const numbered = mapSlides(deck, (slide) => {
    const footnotes = new Map<Inline[], Footnote>()
    const cite = citing((inlines) => {
      const footnote = footnotes.get(inlines) ?? {
        type: 'footnote',
        number: footnotes.size + 1,
        inlines: flat(inlines),
      }
      footnotes.set(inlines, footnote)
      return [{ type: 'footnoteRef', number: footnote.number }]
    })
    // The audience must not see a footnote of the speaker's, or of a hidden title.
    const title = slide.titleHidden && slide.title ? { title: flat(slide.title) } : {}
    const cited = map({ ...slide, ...title, notes: mapAll(slide.notes, inBrackets) }, cite)
    return { ...cited, footnotes: [...footnotes.values()] }
  })
  return { ...numbered, meta: map({ ...deck, slides: [] }, inBrackets).meta }
}
