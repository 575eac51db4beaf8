import type { Chart, Diagram, Image, MathBlock } from './schema/block.js'
import type { Step } from './schema/common.js'
import type { Slide } from './schema/slide.js'
import { map, type Node, visit } from './traverse.js'

const NONE: readonly number[] = []

/** The step indexes that a node itself refers to. */
export function stepIndexesOf(node: Node): readonly number[] {
  const own = 'step' in node && node.step ? [node.step.index] : NONE
  if (node.type === 'image' && node.marks)
    return [...own, ...(node.partSteps ?? NONE), ...node.marks.flatMap(({ step }) => step?.index ?? [])]
  if ('partSteps' in node && node.partSteps) return [...own, ...node.partSteps]
  return node.type === 'code' && node.focus ? [...own, ...node.focus.flatMap((group) => group.step ?? [])] : own
}

/** The last step that a node or anything in it refers to, or 0. */
export function lastStepIn(root: Node | readonly Node[]): number {
  let last = 0
  visit(root, (node) => {
    last = Math.max(last, ...stepIndexesOf(node))
  })
  return last
}

/** Renumbers a slide's steps from 1 without gaps, keeping their order. Call it after adding or removing steps. */
export function renumberSteps(slide: Slide): Slide {
  const used = new Set<number>()
  visit(slide, (node) => {
    for (const index of stepIndexesOf(node)) used.add(index)
  })
  if (used.size === 0) return { ...slide, steps: 0 }

  const ranks = new Map([...used].sort((a, b) => a - b).map((index, at) => [index, at + 1]))
  const rank = (index: number) => ranks.get(index) ?? index
  const renumbered = map(slide, (node) => {
    let result = node
    if ('step' in result && result.step)
      result = { ...result, step: { ...result.step, index: rank(result.step.index) } }
    if ('partSteps' in result && result.partSteps) result = { ...result, partSteps: result.partSteps.map(rank) }
    if (result.type === 'image' && result.marks) {
      const marks = result.marks.map((mark) =>
        mark.step ? { ...mark, step: { ...mark.step, index: rank(mark.step.index) } } : mark,
      )
      result = { ...result, marks }
    }
    if (result.type === 'code' && result.focus) {
      const focus = result.focus.map((group) =>
        group.step === undefined ? group : { ...group, step: rank(group.step) },
      )
      result = { ...result, focus }
    }
    return result
  })
  return { ...renumbered, steps: used.size }
}

/** Whether a node with this step cannot be seen before it. The other effects change what is there already. */
export const hidesUntil = (step: Pick<Step, 'effect'>): boolean =>
  !/^(?:fade-out|semi-fade-out|grow|shrink|strike|highlight-|custom)/.test(step.effect ?? '')

/** The step of a drawing's part, counted from 1. Without one, the part is there from the start. */
export const stepOfDrawnPart = ({ partSteps }: Diagram | MathBlock | Chart | Image, part: number): number | undefined =>
  partSteps?.[Math.min(part, partSteps.length) - 1]

/** The step at which a footnote's number first comes into view, or 0. Shown earlier, it might give something away. */
export function stepOfFootnote(slide: Slide, number: number): number {
  let first = Infinity
  visit(slide, (node, ancestors) => {
    if (node.type !== 'footnoteRef' || node.number !== number) return
    const hiding = ancestors.map((each) => ('step' in each && each.step && hidesUntil(each.step) ? each.step.index : 0))
    first = Math.min(first, Math.max(0, ...hiding))
  })
  return Number.isFinite(first) ? first : 0
}
