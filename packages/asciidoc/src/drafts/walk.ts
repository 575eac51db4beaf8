import { CHILD_FIELDS, isInline, type Node } from '@crossdeck/ir'
import type { DraftDeck, DraftInline, DraftNode, DraftSlide } from './types.js'

const FIELDS: Record<DraftNode['type'], readonly string[]> = {
  ...CHILD_FIELDS,
  citation: ['inlines'],
  reference: ['inlines'],
  agendaRequest: ['title'],
  backdrop: [],
  // Its notes are out of the content already.
  pageBreak: [],
}

const childrenAt = (node: DraftNode, field: string) =>
  (node as unknown as Record<string, DraftNode[] | undefined>)[field]

export const isDraftInline = (node: DraftNode): node is DraftInline =>
  node.type === 'citation' || node.type === 'reference' || isInline(node as Node)

/** Calls back for each node, in reading order, parents first. Return `'skip'` to leave a node's children out. */
export function walk(nodes: readonly DraftNode[], visitor: (node: DraftNode) => unknown): void {
  for (const node of nodes) {
    if (visitor(node) === 'skip') continue
    for (const field of FIELDS[node.type]) {
      const children = childrenAt(node, field)
      if (children) walk(children, visitor)
    }
  }
}

/** The node with each of its lists of children replaced, in reading order. It is the same node if they all are. */
export function withChildren<Parent extends DraftNode>(
  node: Parent,
  replace: (children: DraftNode[], field: string) => DraftNode[],
): Parent {
  let result = node
  for (const field of FIELDS[node.type]) {
    const children = childrenAt(node, field)
    const replaced = children && replace(children, field)
    if (replaced !== children) result = { ...result, [field]: replaced }
  }
  return result
}

/** Gives what stands in a node's place, or `undefined` to keep the node and go on with its children. */
export type Rule = (node: DraftNode) => DraftNode | DraftNode[] | undefined

/** Applies a rule in reading order, parents first. What the rule returns is final. */
export function rewrite<Item extends DraftNode>(nodes: Item[], rule: Rule): Item[] {
  let changed: DraftNode[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Item
    const replacement = rule(node) ?? rewriteChildren(node, rule)
    if (replacement !== node) changed ??= nodes.slice(0, index)
    if (Array.isArray(replacement)) for (const each of replacement) changed?.push(each)
    else changed?.push(replacement)
  }
  return (changed ?? nodes) as Item[]
}

export const rewriteChildren = <Parent extends DraftNode>(node: Parent, rule: Rule): Parent =>
  node.type === 'text' ? node : withChildren(node, (children) => rewrite(children, rule))

/** Every slide in reading order, the hidden ones too. */
export const allSlides = (draft: Pick<DraftDeck, 'slides'>): DraftSlide[] =>
  draft.slides.flatMap((entry) => (entry.type === 'stack' ? entry.slides : entry))

/** The deck with each slide replaced, in reading order. A stack with one slide left is that slide. */
export function mapSlides(draft: DraftDeck, change: (slide: DraftSlide) => DraftSlide | DraftSlide[]): DraftDeck {
  const slides = draft.slides.flatMap((entry): DraftDeck['slides'] | DraftSlide => {
    if (entry.type === 'slide') return change(entry)
    const stacked = entry.slides.flatMap((slide) => change(slide))
    return stacked.length > 1 || stacked.length === entry.slides.length ? [{ ...entry, slides: stacked }] : stacked
  })
  return { ...draft, slides }
}

/** The deck with the inlines that stand outside its slides replaced: the authors' contacts and the footer. */
export function mapHeaderInlines(draft: DraftDeck, change: (inlines: DraftInline[]) => DraftInline[]): DraftDeck {
  const { meta, settings } = draft
  const authors = meta.authors.map((author) =>
    author.contact ? { ...author, contact: change(author.contact) } : author,
  )
  return {
    ...draft,
    meta: { ...meta, authors },
    settings: settings.footer ? { ...settings, footer: change(settings.footer) } : settings,
  }
}

/** Applies a rule to all that a deck holds, but not to the slides themselves. */
export function rewriteDeck(draft: DraftDeck, rule: Rule): DraftDeck {
  const inSlides = mapSlides(draft, (slide) => rewriteChildren(slide, rule))
  return mapHeaderInlines(inSlides, (inlines) => rewrite(inlines, rule))
}
