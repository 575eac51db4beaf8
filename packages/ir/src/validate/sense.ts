import { LIMITS } from '../limits.js'
import { isInline, plainText } from '../queries.js'
import type { Deck } from '../schema/deck.js'
import type { Slide } from '../schema/slide.js'
import { stepIndexesOf } from '../steps.js'
import { childrenAt } from '../traversal.js'
import { CHILD_FIELDS, type Node, visit } from '../traverse.js'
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

/** Checks what a schema cannot: ids, links, steps, footnotes and limits. */
export function checkSense(deck: Deck): void {
  const ids = new Set<string>()
  const links: { target: string; node: Node; ancestors: Node[] }[] = []

  visit(deck, (node, ancestors) => {
    const excess = limitExceededBy(node, ancestors)
    if (excess) throw fault(deck, pathTo(node, ancestors), excess, 'limit-exceeded')
    if ('id' in node && node.id !== undefined) {
      if (ids.has(node.id)) throw fault(deck, pathTo(node, ancestors), `the id "${node.id}" is used twice`)
      ids.add(node.id)
    }
    if (node.type === 'xref') links.push({ target: node.target, node, ancestors: [...ancestors] })
    if (node.type === 'slide')
      checkSlide(node, (inner, within, reason) => {
        throw fault(deck, pathTo(inner, [...ancestors, ...within]), reason)
      })
  })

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
  const isRunningText = node.type === 'paragraph' || node.type === 'listItem' || node.type === 'descriptionItem'
  if (isRunningText && plainText(node.inlines).length > LIMITS.paragraphSize) {
    return `a paragraph is longer than ${LIMITS.paragraphSize} characters`
  }
  return undefined
}

function checkSlide(slide: Slide, fail: (node: Node, ancestors: readonly Node[], reason: string) => never): void {
  const used = new Set<number>()
  visit(slide, (node, ancestors) => {
    for (const index of stepIndexesOf(node)) {
      if (index > slide.steps) fail(node, ancestors, `step ${index} is out of range: the slide has ${slide.steps}`)
      const outermost = ancestors[1] ?? node
      if (slide.notes.some((note) => note === outermost)) fail(node, ancestors, 'a note cannot hold a step')
      used.add(index)
    }
    if (node.type === 'footnoteRef' && !slide.footnotes.some(({ number }) => number === node.number)) {
      fail(node, ancestors, `the slide has no footnote ${node.number}`)
    }
  })
  if (used.size !== slide.steps) {
    fail(slide, [], `"steps" is ${slide.steps}, but its nodes use ${used.size}; renumberSteps() corrects that`)
  }
}
