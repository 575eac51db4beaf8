import { LIMITS } from '../limits.js'
import { isInline, plainText } from '../queries.js'
import type { Deck } from '../schema/deck.js'
import type { Slide } from '../schema/slide.js'
import { stepIndexesOf } from '../steps.js'
import { childrenAt } from '../traversal.js'
import { CHILD_FIELDS, type Node, visit } from '../traverse.js'
import { faultInChart } from './chart.js'
import { fault, type Path } from './fault.js'

/** Paths are only needed for a fault, so they are looked up then. */
function pathTo(node: Node, ancestors: readonly Node[]): Path {
  return ancestors.flatMap((parent, depth): Path => {
    const child = ancestors[depth + 1] ?? node
    for (const field of CHILD_FIELDS[parent.type]) {
      const index = childrenAt(parent, field)?.indexOf(child) ?? -1
      if (index >= 0) return [field, index]
    }
    return []
  })
}

/** Checks what a schema cannot: ids, links, steps, footnotes, charts and limits. */
export function checkSense(deck: Deck): void {
  const ids = new Set<string>()
  const links: { target: string; node: Node; ancestors: Node[] }[] = []
  const steps = new Map<Slide, { used: Set<number>; ancestors: Node[] }>()

  visit(deck, (node, ancestors) => {
    const excess = limitExceededBy(node, ancestors)
    if (excess) throw fault(deck, pathTo(node, ancestors), excess, 'limit-exceeded')
    if (node.type === 'text') return
    if ('id' in node && node.id !== undefined) {
      if (ids.has(node.id)) throw fault(deck, pathTo(node, ancestors), `the id "${node.id}" is used twice`)
      ids.add(node.id)
    }
    const misfit = node.type === 'chart' && faultInChart(node)
    if (misfit) throw fault(deck, pathTo(node, ancestors), misfit)
    if (node.type === 'xref') links.push({ target: node.target, node, ancestors: [...ancestors] })
    if (node.type === 'slide' && node.steps > 0) steps.set(node, { used: new Set(), ancestors: [...ancestors] })
    const indexes = stepIndexesOf(node)
    const slide = indexes.length > 0 || node.type === 'footnoteRef' ? ancestors.find(isSlide) : undefined
    const reason = slide && faultOnSlide(node, slide, ancestors)
    if (reason) throw fault(deck, pathTo(node, ancestors), reason)
    if (slide) for (const index of indexes) steps.get(slide)?.used.add(index)
  })

  for (const [slide, { used, ancestors }] of steps) {
    if (used.size === slide.steps) continue
    const reason = `"steps" is ${slide.steps}, but its nodes use ${used.size}; renumberSteps() corrects that`
    throw fault(deck, pathTo(slide, ancestors), reason)
  }
  for (const { target, node, ancestors } of links) {
    if (!ids.has(target)) throw fault(deck, pathTo(node, ancestors), `no node has the id "${target}"`)
  }
  for (const [name, value] of Object.entries(deck.attributes)) {
    if (value.length <= LIMITS.attributeSize) continue
    throw fault(deck, ['attributes', name], `longer than ${LIMITS.attributeSize} characters`, 'limit-exceeded')
  }
}

const NESTING_TYPES: ReadonlySet<Node['type']> = new Set([
  'container',
  'admonition',
  'quote',
  'list',
  'descriptionList',
  'table',
  'agenda',
])

function limitExceededBy(node: Node, ancestors: readonly Node[]): string | undefined {
  if (ancestors.length > LIMITS.nestingDepth) {
    const blockDepth = ancestors.filter((each) => NESTING_TYPES.has(each.type)).length
    const depth = Math.max(blockDepth, ancestors.filter(isInline).length)
    if (depth > LIMITS.nestingDepth) return `nested more than ${LIMITS.nestingDepth} levels deep`
  }
  if (node.type === 'chart' && node.labels.length * node.series.length > LIMITS.chartPoints)
    return `a chart has more than ${LIMITS.chartPoints} points`
  const isRunningText = node.type === 'paragraph' || node.type === 'listItem' || node.type === 'descriptionItem'
  if (isRunningText && plainText(node.inlines).length > LIMITS.paragraphSize) {
    return `a paragraph is longer than ${LIMITS.paragraphSize} characters`
  }
  return undefined
}

const isSlide = (node: Node): node is Slide => node.type === 'slide'

function faultOnSlide(node: Node, slide: Slide, ancestors: readonly Node[]): string | undefined {
  if (node.type === 'footnoteRef')
    return slide.footnotes.some(({ number }) => number === node.number)
      ? undefined
      : `the slide has no footnote ${node.number}`
  const beyond = stepIndexesOf(node).find((index) => index > slide.steps)
  if (beyond) return `step ${beyond} is out of range: the slide has ${slide.steps}`
  const outermost = ancestors[ancestors.indexOf(slide) + 1] ?? node
  return slide.notes.some((note) => note === outermost) ? 'a note cannot hold a step' : undefined
}
