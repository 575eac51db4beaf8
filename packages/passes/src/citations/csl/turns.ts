// How a work is cited may depend on what was cited before it. A slide is seen alone and numbers its footnotes from 1,
// so "ibid." and "see note 2" never reach back to another one.
import { isShown } from '../../drafts/slide.js'
import type { Citation, DraftDeck, DraftNode } from '../../drafts/types.js'
import { allSlides, visit } from '../../drafts/walk.js'
import type { Cited } from '../sources.js'
import type { Work } from '../work.js'

/** What came before a citation. */
export interface Turn {
  /** Its works that have been cited, each with the number of the first footnote that did so. */
  repeated: Map<Work, number>
  /** It cites one work, and so did the citation just before it, at this place. */
  follows?: Pick<Cited, 'locator'>
}

/**
 * The turns of the citations that the audience reads in order. Any other is a first one: that in a speaker note, and
 * that in a footer or a named footnote, which several slides may show.
 */
export function turnsOf(draft: DraftDeck, cited: Map<Citation, Cited[]>, isInNotes: boolean): Map<Citation, Turn> {
  const turns = new Map<Citation, Turn>()
  const firstNotes = new Map<Work, number>()
  for (const slide of allSlides(draft).filter(isShown)) {
    if (isInNotes) firstNotes.clear()
    const notes = new Set<unknown>()
    let last: Cited | undefined

    const take = (citation: Citation) => {
      const all = cited.get(citation) ?? []
      const only = all.length === 1 ? all[0] : undefined
      const turn: Turn = { repeated: new Map(), follows: only?.work && only.work === last?.work ? last : undefined }
      for (const work of all.flatMap((each) => each.work ?? [])) {
        const first = firstNotes.get(work)
        if (first === undefined) firstNotes.set(work, notes.size)
        else turn.repeated.set(work, first)
      }
      turns.set(citation, turn)
      last = only
    }
    visit([...(slide.titleHidden ? [] : (slide.title ?? [])), ...(slide.subtitle ?? []), ...slide.blocks], (node) => {
      if (node.type === 'pendingFootnote') {
        notes.add(node.name ?? node)
        for (const citation of node.name ? [] : citationsIn(node)) {
          last = undefined
          if (citation.form !== 'bibitem') take(citation)
        }
        last = undefined
        return 'skip'
      }
      if (node.type !== 'citation' || node.form === 'bibitem') return undefined
      if (isInNotes) notes.add(node)
      return take(node)
    })
  }
  return turns
}

export function citationsIn(root: DraftNode): Citation[] {
  const citations: Citation[] = []
  visit(root, (node) => node.type === 'citation' && citations.push(node))
  return citations
}
