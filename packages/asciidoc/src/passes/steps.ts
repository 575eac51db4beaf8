import { type Block, type Deck, mapAll, type Node, renumberSteps, type Slide, type Step, visit } from '@crossdeck/ir'
import { UNNUMBERED } from '../labels.js'
import { mapSlides } from './each-slide.js'

/** Above any number that an author can give. */
const FIRST_UNNUMBERED = 2 ** 31
/** The effects under which a node can be seen before its step. */
const SEEN_BEFORE = /^(?:fade-out|semi-fade-out|grow|shrink|strike|highlight-|custom)/

/** Turns the authors' orders into indexes: numbered steps first, equal numbers together, then the rest as written. */
export const resolveSteps = (deck: Deck): Deck => mapSlides(deck, resolveSlide)

const stepOf = (node: Node): Step | undefined => ('step' in node ? node.step : undefined)

function resolveSlide(draft: Slide): Slide {
  const slide = { ...draft, notes: withoutSteps(draft.notes) }
  if (slide.titleHidden && slide.title) slide.title = withoutSteps(slide.title)
  let next = FIRST_UNNUMBERED
  let hasSteps = false
  visit(slide, (node, ancestors) => {
    const step = stepOf(node)
    const focus = node.type === 'code' ? node.focus : undefined
    if (!step && !focus) return
    hasSteps = true
    // A key press that changes something inside a hidden block would seem to do nothing.
    const hiding = ancestors.map(stepOf).findLast((outer) => outer && !SEEN_BEFORE.test(outer.effect ?? ''))
    const place = (order: number) => (order === UNNUMBERED ? next++ : Math.max(order, hiding?.index ?? order))
    // The draft is this lowering's own, but a step or focus may be shared with a repeated title, so each is replaced.
    if (step) Object.assign(node, { step: { ...step, index: place(step.index) } })
    if (focus)
      Object.assign(node, {
        focus: focus.map((group) => (group.step === undefined ? group : { ...group, step: place(group.step) })),
      })
  })
  return hasSteps ? renumberSteps(slide) : slide
}

function withoutSteps<Item extends Block | NonNullable<Slide['title']>[number]>(nodes: Item[]): Item[] {
  return mapAll(nodes, (node) => {
    if (!('step' in node) && !('focus' in node)) return undefined
    const { step: _step, focus: _focus, ...rest } = { step: undefined, focus: undefined, ...node }
    return rest as Node
  })
}
