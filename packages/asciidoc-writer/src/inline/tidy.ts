// Brings inlines into a shape that AsciiDoc can say, and that looks the same.
import type { Inline, Span } from '@crossdeck/ir'

type Parent = Extract<Inline, { inlines: Inline[] }>

const text = (value: string): Inline[] => (value ? [{ type: 'text', value }] : [])
const isParent = (node: Inline): node is Parent => 'inlines' in node

/** The source cannot hold control characters, and a line end in text is only a space. */
export const inOneLine = (value: string): string =>
  value.replace(/[ \t]*[\n\v\f\r\u0085\u2028\u2029][ \t\n\r]*/g, ' ').replace(/[^\P{Cc}\t]/gu, '')

/** No line starts or ends with a space, nor does any markup, and no markup stands within its like. */
export function tidy(inlines: readonly Inline[]): Inline[] {
  const nodes = withoutSpacesAtBreaks(tidyWithin(inlines, []))
  const [, content] = splitOffEdges(nodes)
  return content
}

function tidyWithin(inlines: readonly Inline[], around: readonly string[]): Inline[] {
  return merged(inlines.flatMap((node) => tidyNode(node, around)))
}

function tidyNode(node: Inline, around: readonly string[]): Inline[] {
  if (node.type === 'text') return text(inOneLine(node.value))
  if (node.type === 'inlineMath') return node.formula.trim() ? [node] : []
  if (node.type === 'span') return tidySpan(node, around)
  if (node.type !== 'link' && node.type !== 'xref' && node.type !== 'inlineImage') return [node]

  const { step, roles: written, ...bare } = node
  const roles = written?.filter((role) => role !== 'bare')
  if (step || roles?.length) return tidySpan({ type: 'span', step, roles, inlines: [bare] }, around)
  if (bare.type === 'inlineImage') return [bare]
  // Without text, a build gives it that of its target.
  if (bare.type === 'xref' && bare.inlines.length === 0) return [bare]
  if (around.includes('link')) return tidyWithin(bare.inlines, around)
  const inlines = tidyWithin(bare.inlines, [...around, 'link'])
  return bare.type === 'link' && (bare.tooltip || bare.window) ? lineByLine(bare, inlines) : wrapped(bare, inlines)
}

function tidySpan(written: Span, around: readonly string[]): Inline[] {
  const { step, format: given } = written
  const roles = [...(written.roles ?? []), ...(given === 'deleted' ? ['line-through'] : [])].filter(
    (role) => role !== 'step',
  )
  const format = given === 'deleted' || around.includes(given ?? '') ? undefined : given
  const span: Span = { type: 'span', format, roles, step, inlines: [] }
  const inlines = tidyWithin(written.inlines, format ? [...around, format] : around)
  if (!format && roles.length === 0 && !step) return inlines
  if (usesHashes(span)) return spread(format && (roles.length > 0 || step) ? asRoles(span) : span, inlines)
  if (format === 'superscript' || format === 'subscript') return lineByLine(span, inlines)
  // `_*both*_` would need its asterisks doubled.
  const [only] = inlines
  if (format === 'emphasis' && inlines.length === 1 && only?.type === 'span' && only.format === 'strong')
    return [{ ...only, inlines: [{ ...span, inlines: only.inlines }] }]
  return wrapped(span, inlines)
}

const usesHashes = (node: Inline): boolean => node.type === 'span' && (!node.format || node.format === 'mark')
const holds = (node: Inline, test: (node: Inline) => boolean): boolean =>
  test(node) || (isParent(node) && node.inlines.some((child) => holds(child, test)))

/** With a role before them, hashes are no highlight. */
const asRoles = (span: Span): Span =>
  span.format ? { ...span, format: undefined, roles: [...(span.roles ?? []), 'yellow-background'] } : span

/** Hashes do not nest, so each part gets the roles of all that are around it. */
function spread(outer: Span, inlines: Inline[]): Inline[] {
  return aroundEach(outer, inlines, usesHashes, (child) => {
    if (child.type !== 'span' || !usesHashes(child))
      return isParent(child) ? [{ ...child, inlines: spread(outer, child.inlines) }] : [child]
    const roles = [...new Set([outer, child].flatMap((span) => asRoles(span).roles ?? []))]
    const step = (child.step?.index ?? 0) > (outer.step?.index ?? 0) ? child.step : outer.step
    return [{ ...child, format: undefined, roles, step }]
  })
}

const isBreak = (node: Inline) => node.type === 'lineBreak'

/** A superscript, a subscript and a link with attributes end with their line. */
const lineByLine = (parent: Parent, inlines: Inline[]): Inline[] =>
  aroundEach(parent, inlines, isBreak, (child) => [
    isParent(child) ? { ...child, inlines: lineByLine(parent, child.inlines) } : child,
  ])

/** Puts the parent around each run of nodes that hold no obstacle. `other` deals with those that do. */
function aroundEach(
  parent: Parent,
  inlines: Inline[],
  isObstacle: (node: Inline) => boolean,
  other: (node: Inline) => Inline[],
): Inline[] {
  const at = inlines.findIndex((node) => holds(node, isObstacle))
  const obstacle = inlines[at]
  if (!obstacle) return wrapped(parent, inlines)
  const rest = aroundEach(parent, inlines.slice(at + 1), isObstacle, other)
  return merged([...wrapped(parent, inlines.slice(0, at)), ...other(obstacle), ...rest])
}

/** Spaces and line breaks at the edges stay outside. */
function wrapped(parent: Parent, inlines: Inline[]): Inline[] {
  const [before, content, after] = splitOffEdges(inlines)
  return [...before, ...(content.length > 0 ? [{ ...parent, inlines: content }] : []), ...after]
}

const isBlank = (node: Inline) => isBreak(node) || (node.type === 'text' && /^[ \t]*$/.test(node.value))

function splitOffEdges(inlines: Inline[]): [before: Inline[], content: Inline[], after: Inline[]] {
  const parts = inlines.flatMap((node) =>
    node.type === 'text' ? node.value.split(/(^[ \t]+|(?<![ \t])[ \t]+$)/).flatMap(text) : node,
  )
  const first = parts.findIndex((node) => !isBlank(node))
  if (first < 0) return [parts, [], []]
  const end = parts.findLastIndex((node) => !isBlank(node)) + 1
  return [parts.slice(0, first), merged(parts.slice(first, end)), parts.slice(end)]
}

const withoutSpacesAtBreaks = (inlines: Inline[]): Inline[] =>
  inlines.flatMap((node, index) => {
    if (isParent(node)) return { ...node, inlines: withoutSpacesAtBreaks(node.inlines) }
    if (node.type !== 'text') return node
    const value = inlines[index - 1]?.type === 'lineBreak' ? node.value.replace(/^[ \t]+/, '') : node.value
    return text(inlines[index + 1]?.type === 'lineBreak' ? value.replace(/(?<![ \t])[ \t]+$/, '') : value)
  })

const lookOf = ({ format, roles, step }: Span) => JSON.stringify([format, roles, step])

/** Neighbours that are alike become one. */
function merged(inlines: Inline[]): Inline[] {
  const result: Inline[] = []
  for (const node of inlines) {
    const last = result.at(-1)
    if (last?.type === 'text' && node.type === 'text') result.splice(-1, 1, ...text(last.value + node.value))
    else if (last?.type === 'span' && node.type === 'span' && lookOf(last) === lookOf(node))
      result.splice(-1, 1, { ...last, inlines: merged([...last.inlines, ...node.inlines]) })
    else result.push(node)
  }
  return result
}
