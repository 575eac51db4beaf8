import { nearest, plainText, type Xref } from '@crossdeck/ir'
import { fill, numbersOf, type Words } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { asLinkText } from '../drafts/link-text.js'
import { isShown } from '../drafts/slide.js'
import type { Draft, DraftDeck, DraftInline, DraftNode, DraftSlide, Reference } from '../drafts/types.js'
import { allSlides, mapHeaderInlines, mapSlides, type Rule, rewrite, rewriteChildren, visit } from '../drafts/walk.js'
import { withoutNotes } from '../notes/separate.js'
import { idsIn } from '../raw-html/contents.js'
import type { PassContext } from '../reading.js'

interface Target {
  id: string
  /** The id that the reader has its text under. */
  key: string
  slide: DraftSlide
  number: number | undefined
  isInNote?: boolean
  /** Only the browser can find an id in raw HTML. */
  isRaw?: boolean
  /** Present for a formula. Only its engine knows whether it has a number. */
  formula?: { title: DraftInline[] }
}

type LinkText = Pick<Draft<Xref>, 'inlines' | 'takesNumber'>

/** Each suggestion looks at every id, so a deck whose links are all broken gets them for the first ones only. */
const MOST_SUGGESTIONS = 50

/** Checks where each cross-reference leads, and gives text to those without. A broken one becomes plain text. */
export async function resolveCrossReferences(draft: DraftDeck, context: PassContext): Promise<DraftDeck> {
  const references: Reference[] = []
  const collect = (node: DraftNode) => node.type === 'reference' && references.push(node)
  visit(draft, collect)
  if (references.length === 0) return draft

  const targets = findTargets(draft)
  const words = await loadWords(draft.meta.language)
  // A link of the audience's into a note leads to that note's slide, and tells nothing of the note.
  const targetOf = (name: string, isForSpeaker: boolean) => {
    const target = targets.get(name)
    return target?.isInNote && !isForSpeaker ? targets.get(target.slide.id ?? '') : target
  }
  const texts = new Map<string, LinkText>()
  for (const { name, style } of references.filter(({ inlines }) => inlines.length === 0)) {
    for (const target of [targetOf(name, false), targetOf(name, true)])
      if (target && !texts.has(`${target.id} ${style}`))
        texts.set(`${target.id} ${style}`, await textFor(target, style, words, context))
  }

  let suggestions = 0
  const warn = ({ name, position }: Reference) => {
    const guess = targets.has(name) || ++suggestions > MOST_SUGGESTIONS ? undefined : nearest(name, targets.keys())
    const advice = guess ? `did you mean <<${guess}>>?` : `give a slide or block that id with [#${name}]`
    const what = targets.get(name)?.slide.isSolution ? 'a solution that is left out' : 'a hidden slide'
    const message = targets.has(name)
      ? `<<${name}>> leads to ${what}, so it is plain text`
      : `nothing has the id "${name}"; ${advice}`
    context.warn('broken-reference', message, position)
  }

  const resolving = (isForSpeaker: boolean): Rule => {
    const rule: Rule = (node) => {
      if (node.type !== 'reference') return undefined
      const { name, style, ...fields } = rewriteChildren(node, rule)
      const target = targetOf(name, isForSpeaker)
      const own = fields.inlines.length > 0 ? fields.inlines : undefined
      if (!target || !isShown(target.slide)) {
        warn(node)
        return { ...fields, type: 'span', inlines: own ?? [{ type: 'text', value: `[${name}]` }] }
      }
      const text = own ? undefined : texts.get(`${target.id} ${style}`)
      return target.isRaw
        ? { ...fields, type: 'link', url: `#${target.id}`, ...text }
        : { ...fields, type: 'xref', target: target.id, ...text }
    }
    return rule
  }
  const forAudience = resolving(false)
  const forSpeaker = resolving(true)
  const resolved = mapSlides(draft, (slide) => ({
    ...rewriteChildren({ ...slide, notes: [] }, forAudience),
    notes: rewrite(slide.notes, forSpeaker),
  }))
  return mapHeaderInlines(resolved, (inlines) => rewrite(inlines, forAudience))
}

/** By id, and then by a slide's title. The empty name is the deck's start. */
function findTargets(draft: DraftDeck): Map<string, Target> {
  const byId = new Map<string, Target>()
  const otherwise = new Map<string, Target>()
  const add = (name: string, target: Target) => otherwise.has(name) || otherwise.set(name, target)
  const numbers = numbersOf(allSlides(draft))
  for (const [index, slide] of allSlides(draft).entries()) {
    const noting = (isInNote: boolean) => (node: DraftNode) => {
      const place = { slide, number: numbers[index], isInNote }
      if ('html' in node) for (const id of idsIn(node.html)) add(id, { id, key: id, ...place, isRaw: true })
      if (!('id' in node) || !node.id) return
      const formerId = (node.type === 'slide' || node.type === 'heading') && node.origin?.formerId
      const formula = node.type === 'math' ? { title: node.title ?? [] } : undefined
      const target = { id: node.id, key: formerId || node.id, ...place, formula }
      byId.set(node.id, target)
      if (formerId) add(formerId, target)
    }
    visit([{ ...slide, notes: [] }], noting(false))
    visit(slide.notes, noting(true))
  }
  // A hidden slide may have the title of one that is shown, or be the first.
  for (const slide of allSlides(draft).toSorted((a, b) => Number(isShown(b)) - Number(isShown(a)))) {
    const target = byId.get(slide.id ?? '')
    for (const name of ['', plainText(asLinkText(slide.title ?? []))]) if (target) add(name, target)
  }
  return new Map([...otherwise, ...byId])
}

/** The target's own text or title, or else the title or number of its slide. */
async function textFor(
  target: Target,
  style: string | undefined,
  words: Words,
  context: PassContext,
): Promise<LinkText> {
  const { key, slide, number, formula } = target
  const isTitleNote = key === (slide.origin?.formerId ?? slide.id) && slide.titleRoles?.includes('notes')
  const given = isTitleNote ? undefined : await context.linkTextOf?.(key, style)
  const own = asLinkText(withoutNotes(given ?? []))
  if (!/^[!\\\s]*$/.test(plainText(own))) {
    // As for a figure, these styles ask for the number and not the title.
    const isTitle = formula && plainText(own) === plainText(asLinkText(formula.title))
    return { inlines: own, ...(isTitle && (style === 'short' || style === 'full') && { takesNumber: true }) }
  }
  const title = asLinkText(slide.title ?? [])
  const inlines: DraftInline[] = plainText(title)
    ? title
    : [{ type: 'text', value: number ? fill(words.content.linkToSlide, { number }) : `[${key}]` }]
  return { inlines, ...(formula && { takesNumber: true }) }
}
