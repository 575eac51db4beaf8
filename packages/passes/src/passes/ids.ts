import { plainText } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import { asLinkText } from '../drafts/link-text.js'
import type { DraftDeck, DraftHeading, DraftInline, DraftSlide } from '../drafts/types.js'
import { mapHeaderInlines, mapSlides, type Rule, rewrite, rewriteChildren } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

/** Gives every slide an id, and makes all ids unique. */
export function settleIds(draft: DraftDeck, context: PassContext): DraftDeck {
  const taken = new Set<string>()

  /** An id that nothing has yet. One that is made up also avoids every id in the source. */
  const claim = (base: string, isOwn: boolean) => {
    const isTaken = (id: string) => taken.has(id) || (!(isOwn && id === base) && context.hasId?.(id))
    let id = base
    for (let count = base === '_slide' ? taken.size + 1 : 2; isTaken(id); count++) id = `${base}_${count}`
    taken.add(id)
    return id
  }

  const named = mapSlides(draft, (slide) => {
    const base = slide.id ?? idFromTitle(slide, slide.title, context) ?? '_slide'
    const id = claim(base, slide.id !== undefined && !slide.continued)
    return id === slide.id ? slide : { ...slide, id }
  })

  // An id stays with its first holder. A repeated title repeats ids, and the reader reports the author's own.
  const rule: Rule = (node) => {
    if (node.type === 'text') return node
    if (node.type === 'heading' && node.origin?.formerId)
      return rewriteChildren(
        { ...node, id: claim(idFromTitle(node, node.inlines, context) ?? '_heading', false) },
        rule,
      )
    if (!('id' in node) || node.id === undefined) return undefined
    if (!taken.has(node.id)) return void taken.add(node.id)
    return node.type === 'anchor' ? [] : rewriteChildren(defined({ ...node, id: undefined }), rule)
  }
  const inSlides = mapSlides(named, (slide) => rewriteChildren(slide, rule))
  return mapHeaderInlines(inSlides, (inlines) => rewrite(inlines, rule))
}

/** The id that the reader would have made, had the title had no note. */
function idFromTitle(
  { origin }: DraftSlide | DraftHeading,
  title: DraftInline[] | undefined,
  context: PassContext,
): string | undefined {
  if (!origin?.formerId) return undefined
  const words = plainText(asLinkText(title ?? [])).slice(origin.prefix?.length)
  return (words.trim() && context.idFrom?.(words, origin)) || undefined
}
