import { type Document, Section } from '@asciidoctor/core'
import { plainText } from '@crossdeck/ir'
import { defined } from '../attributes.js'
import { citesWorks, type Survey } from '../drafts/survey.js'
import type { DraftDeck, DraftHeading, DraftInline, DraftSlide } from '../drafts/types.js'
import { mapHeaderInlines, mapSlides, type Rule, rewrite, rewriteChildren } from '../drafts/walk.js'
import { asLinkText } from '../inline/link-text.js'
import type { State } from '../state.js'

/** Gives every slide an id, and makes all ids unique. */
export function settleIds(draft: DraftDeck, _state: State, document: Document, survey: Survey): DraftDeck {
  const written: object = document.getRefs()
  const taken = new Set<string>()

  /** An id that nothing has yet. One that is made up also avoids every id in the document. */
  const claim = (base: string, isOwn: boolean) => {
    const isTaken = (id: string) => taken.has(id) || (!(isOwn && id === base) && Object.hasOwn(written, id))
    let id = base
    for (let count = base === '_slide' ? taken.size + 1 : 2; isTaken(id); count++) id = `${base}_${count}`
    taken.add(id)
    return id
  }

  const named = mapSlides(draft, (slide) => {
    const base = slide.id ?? idFromTitle(slide, slide.title) ?? '_slide'
    const id = claim(base, slide.id !== undefined && !slide.continued)
    return id === slide.id ? slide : { ...slide, id }
  })

  // The survey was made before the bibliography, whose entries have ids.
  if (!survey.hasInnerIds && !citesWorks(survey)) return named

  // An id stays with its first holder. A repeated title repeats ids, and Asciidoctor reports the author's own.
  const rule: Rule = (node) => {
    if (node.type === 'text') return node
    if (node.type === 'heading' && node.origin?.formerId)
      return rewriteChildren({ ...node, id: claim(idFromTitle(node, node.inlines) ?? '_heading', false) }, rule)
    if (!('id' in node) || node.id === undefined) return undefined
    if (!taken.has(node.id)) return void taken.add(node.id)
    return node.type === 'anchor' ? [] : rewriteChildren(defined({ ...node, id: undefined }), rule)
  }
  const inSlides = mapSlides(named, (slide) => rewriteChildren(slide, rule))
  return mapHeaderInlines(inSlides, (inlines) => rewrite(inlines, rule))
}

/** The id that Asciidoctor would have made, had the title had no note. */
function idFromTitle({ origin }: DraftSlide | DraftHeading, title: DraftInline[] = []): string | undefined {
  if (!origin?.formerId) return undefined
  const words = plainText(asLinkText(title)).slice(origin.prefix?.length)
  return (
    (words.trim() && Section.generateId(words.replace(/[<&]/g, ''), { attributes: { ...origin.idRules } })) || undefined
  )
}
