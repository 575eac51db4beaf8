import { hidesUntil } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import type { DraftDeck, DraftNode, DraftSlide, DraftStep } from '../drafts/types.js'
import { mapHeaderInlines, mapSlides, type Rule, rewrite, rewriteChildren, someNode, visit } from '../drafts/walk.js'

/** When a step comes. Those that the author numbered come first. */
interface Moment {
  isNumbered: boolean
  order: number
  part: number
}

const compare = (a: Moment, b: Moment) =>
  Number(b.isNumbered) - Number(a.isNumbered) || a.order - b.order || a.part - b.part

/** Numbers each slide's steps from 1: the author's numbers first, equal ones together, then the rest as written. */
export function orderSteps(draft: DraftDeck): DraftDeck {
  return mapHeaderInlines(mapSlides(draft, orderSlide), (inlines) => rewrite(inlines, withoutSteps))
}

function orderSlide(written: DraftSlide): DraftSlide {
  if (!someNode(written, hasSteps)) return written
  const slide = { ...written, notes: rewrite(written.notes, withoutSteps) }
  if (slide.titleHidden && slide.title) slide.title = rewrite(slide.title, withoutSteps)
  const moments = momentsIn(slide)
  if (moments.size === 0) return slide

  const indexes = new Map<Moment, number>()
  let steps = 0
  let previous: Moment | undefined
  for (const moment of [...moments.values()].sort(compare)) {
    if (!previous || compare(previous, moment) < 0) steps += 1
    indexes.set(moment, steps)
    previous = moment
  }
  const indexOf = (step: DraftStep | undefined) => {
    const moment = step && moments.get(step)
    return moment && indexes.get(moment)
  }
  const rule: Rule = (node) => {
    if (!hasSteps(node)) return undefined
    const own = stepOf(node)
    const step = own && defined({ index: indexOf(own), effect: own.effect })
    const focus = focusOf(node)?.map(({ lines, pendingStep }) => defined({ lines, step: indexOf(pendingStep) }))
    const parts = indexOf(partsOf(node))
    return rewriteChildren(
      defined({ ...node, step, focus, pendingParts: undefined, partSteps: parts ? [parts] : undefined }),
      rule,
    )
  }
  return { ...rewriteChildren(slide, rule), steps }
}

const stepOf = (node: DraftNode) => ('step' in node ? node.step : undefined)
const focusOf = (node: DraftNode) => (node.type === 'code' ? node.focus : undefined)

const partsOf = (node: DraftNode) => ('pendingParts' in node ? node.pendingParts : undefined)
const hasSteps = (node: DraftNode) =>
  node.type !== 'text' && ('step' in node || 'focus' in node || 'pendingParts' in node || 'partSteps' in node)

function momentsIn(slide: DraftSlide): Map<DraftStep, Moment> {
  const moments = new Map<DraftStep, Moment>()
  visit(slide, (node, ancestors) => {
    if (!hasSteps(node)) return
    const hider = ancestors.map(stepOf).findLast((each) => each && hidesUntil(each))
    const hiding = hider && moments.get(hider)
    for (const each of [stepOf(node), partsOf(node), ...(focusOf(node) ?? []).map((group) => group.pendingStep)]) {
      if (!each || moments.has(each)) continue
      const own = { isNumbered: each.order !== undefined, order: each.order ?? moments.size, part: each.part ?? 0 }
      // A key press that changes something inside a hidden block would seem to do nothing.
      moments.set(each, hiding && compare(own, hiding) < 0 ? hiding : own)
    }
  })
  return moments
}

const withoutStep = ({ x, y }: { x: number; y: number }) => ({ x, y })

const NO_STEPS = { step: undefined, focus: undefined, pendingParts: undefined, partSteps: undefined }

export const withoutSteps: Rule = (node) => {
  if (node.type === 'image' && node.marks)
    return rewriteChildren(defined({ ...node, ...NO_STEPS, marks: node.marks.map(withoutStep) }), withoutSteps)
  return hasSteps(node) ? rewriteChildren(defined({ ...node, ...NO_STEPS }), withoutSteps) : undefined
}
