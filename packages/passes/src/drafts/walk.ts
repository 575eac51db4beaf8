import { CHILD_FIELDS, isInline, type Node, traversalOf } from '@crossdeck/ir'
import { blockFieldsOf } from '@crossdeck/ir/internal'
import type { DraftDeck, DraftInline, DraftNode, DraftSlide } from './types.js'

const FIELDS = {
  ...CHILD_FIELDS,
  pendingFootnote: ['inlines'],
  citation: [],
  reference: ['inlines'],
  bibliographyRequest: ['title'],
  footerChange: ['footer'],
  agendaRequest: ['title'],
  backdrop: [],
  // Its notes are out of the content already.
  pageBreak: [],
}

export const { visit, withChildren, rewrite, rewriteChildren } = traversalOf<DraftNode>(FIELDS)

/** The same for a pass that looks only for blocks. They are quicker, as they do not go into text. */
export const {
  visit: visitBlocks,
  rewrite: rewriteBlocks,
  rewriteChildren: rewriteBlocksIn,
} = traversalOf<DraftNode>(blockFieldsOf(FIELDS))

/** Gives what stands in a node's place, or `undefined` to keep the node and go on with its children. */
export type Rule = (node: DraftNode) => DraftNode | DraftNode[] | undefined

export const isDraftInline = (node: DraftNode): node is DraftInline =>
  node.type === 'pendingFootnote' || node.type === 'citation' || node.type === 'reference' || isInline(node as Node)

/** Whether a node, or any that the walk meets below it, passes the test. */
export function someNode(root: DraftNode, test: (node: DraftNode) => boolean, walk = visit): boolean {
  let isFound = false
  walk(root, (node) => {
    isFound ||= test(node)
    return isFound && 'skip'
  })
  return isFound
}

/** Every slide in reading order, the hidden ones too. */
export const allSlides = (draft: Pick<DraftDeck, 'slides'>): DraftSlide[] =>
  draft.slides.flatMap((entry) => (entry.type === 'stack' ? entry.slides : entry))

/** The deck with each slide replaced, in reading order. A stack with one slide left is that slide. */
export function mapSlides<Whole extends DraftDeck>(
  draft: Whole,
  change: (slide: SlideOf<Whole>) => DraftSlide | DraftSlide[],
): Whole {
  const changed = (written: DraftSlide[]) => {
    const result: DraftSlide[] = []
    for (const slide of written) {
      const replacement = change(slide as SlideOf<Whole>)
      if (Array.isArray(replacement)) result.push(...replacement)
      else result.push(replacement)
    }
    return result
  }
  const slides: DraftDeck['slides'] = []
  for (const entry of draft.slides) {
    const parts = changed(entry.type === 'stack' ? entry.slides : [entry])
    if (entry.type === 'stack' && (parts.length > 1 || parts.length === entry.slides.length))
      slides.push({ ...entry, slides: parts })
    else slides.push(...parts)
  }
  return { ...draft, slides }
}

type SlideOf<Whole extends DraftDeck> = Extract<Whole['slides'][number], { type: 'slide' }>

/** The deck with the inlines that stand outside its slides replaced: the authors' contacts and the footer. */
export const mapHeaderInlines = <Whole extends DraftDeck>(
  draft: Whole,
  change: (inlines: DraftInline[]) => DraftInline[],
): Whole =>
  withChildren(draft, (children, field) => (field === 'slides' ? children : change(children as DraftInline[])))
