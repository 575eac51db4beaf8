import type { Footnote } from '@crossdeck/ir'
import { isShown } from '../drafts/slide.js'
import type { Draft, DraftDeck, DraftInline, DraftNode, PendingFootnote } from '../drafts/types.js'
import { allSlides, mapHeaderInlines, mapSlides, type Rule, rewrite, rewriteChildren, visit } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

type Texts = Map<string, DraftInline[]>

const text = (value: string): DraftInline => ({ type: 'text', value })
const withoutFootnotes = (inlines: DraftInline[]) =>
  rewrite(inlines, (node) => (node.type === 'pendingFootnote' ? [] : undefined))

/** Numbers the footnotes from 1 on each slide, and puts their text on the slide that cites them. */
export function numberFootnotes(draft: DraftDeck, context: PassContext): DraftDeck {
  const slides = allSlides(draft)
  let shown: Texts | undefined
  let all: Texts | undefined

  /** The text that the audience may get, or for the speaker any. */
  function textOf({ name, inlines, position }: PendingFootnote, isForSpeaker: boolean): DraftInline[] | undefined {
    if (!name) return inlines ?? []
    shown ??= namedTextsIn(slides.filter(isShown).map((slide) => ({ ...slide, notes: [] })))
    all ??= namedTextsIn(slides)
    const found = shown.get(name) ?? (isForSpeaker ? all.get(name) : undefined) ?? inlines
    const problem = all.has(name)
      ? 'has its text in a speaker note or on a hidden slide, which the audience does not get; write the text here, and cite it there'
      : 'has no text; give it some where it is first used'
    if (!found) context.warn('broken-reference', `the footnote "${name}" ${problem}`, position)
    return found
  }
  const citing =
    (isForSpeaker: boolean, cite: (inlines: DraftInline[]) => DraftInline[]): Rule =>
    (node) => {
      if (node.type !== 'pendingFootnote') return undefined
      const inlines = textOf(node, isForSpeaker)
      return inlines ? cite(inlines) : text(`[${node.name}]`)
    }
  const inBrackets = (inlines: DraftInline[]) => [text(' ('), ...withoutFootnotes(inlines), text(')')]

  const numbered = mapSlides(draft, (slide) => {
    const footnotes = new Map<DraftInline[], Draft<Footnote>>()
    const numbering = citing(!isShown(slide), (inlines) => {
      const number = footnotes.get(inlines)?.number ?? footnotes.size + 1
      footnotes.set(inlines, { type: 'footnote', number, inlines: withoutFootnotes(inlines) })
      return [{ type: 'footnoteRef', number }]
    })
    // The audience must not see a footnote of a hidden title.
    const title = slide.titleHidden && slide.title ? { title: withoutFootnotes(slide.title) } : {}
    const cited = rewriteChildren({ ...slide, ...title, notes: [] }, numbering)
    return { ...cited, footnotes: [...footnotes.values()], notes: rewrite(slide.notes, citing(true, inBrackets)) }
  })
  return mapHeaderInlines(numbered, (inlines) => rewrite(inlines, citing(false, inBrackets)))
}

function namedTextsIn(nodes: DraftNode[]): Texts {
  const texts: Texts = new Map()
  visit(nodes, (node) => {
    if (node.type === 'pendingFootnote' && node.name && node.inlines && !texts.has(node.name))
      texts.set(node.name, node.inlines)
  })
  return texts
}
