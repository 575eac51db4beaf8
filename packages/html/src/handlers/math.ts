import { elementsOf, markParts, parseXml, serializeXml } from '@crossdeck/engines/internal/svg'
import type { InlineMath, MathBlock } from '@crossdeck/ir'
import { type Content, declarations, h, trusted } from '../html.js'
import type { RenderState } from '../renderer.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, fragmentOfPart, shareOutlines, stepThroughParts } from './parts.js'

export const math: DefaultHandler<'math'> = (node, state) =>
  h(
    'div',
    state.attributes(node, 'stemblock'),
    blockTitle(node, state),
    h('div', { class: 'content' }, formulaOf(node, state)),
  )

export const inlineMath: DefaultHandler<'inlineMath'> = (node, state) =>
  h('span', state.attributes(node, 'stem'), formulaOf(node, state))

/** A drawing for the eye, and MathML for screen readers. */
function formulaOf(node: MathBlock | InlineMath, state: RenderState): Content {
  const formula = state.tools.drawings.formula(node, state.position)
  const svg = formula && parseXml(formula.svg, 'svg')
  state.needs.add(formula && svg ? 'drawings' : 'codeFont')
  if (!formula || !svg) return h('code', { class: 'stem-source' }, node.formula)

  shareOutlines(svg, state)
  for (const { name, attributes } of elementsOf(svg)) {
    if (attributes.id) attributes.id = state.tools.svgs.claimId(attributes.id)
    if (name === 'a') attributes.tabindex = '-1'
  }
  if (node.type === 'math' && formula.parts) stepThroughParts(svg, node)
  const { xmlns: _xmlns, ...own } = svg.attributes
  const depth = (formula.depth / formula.height) * Number.parseFloat(own.height ?? '') || 0
  const style = declarations({
    'vertical-align': `${-depth.toFixed(3)}ex`,
    'min-width': formula.isNumbered ? own.width : undefined,
  })
  svg.attributes = {
    class: 'formula',
    ...own,
    ...(formula.isNumbered && { width: '100%' }),
    style: style ?? '',
    'aria-hidden': 'true',
  }
  return [trusted(serializeXml(svg)), forScreenReaders(node, formula)]
}

/** Few screen readers heed `alttext`, so the alt text is also a label that stands in for the MathML. */
function forScreenReaders(
  node: MathBlock | InlineMath,
  { mathml, parts }: { mathml: string; parts?: number },
): Content {
  const math = node.alt || parts ? parseXml(mathml, 'math') : undefined
  if (!math) return h('span', { class: 'reader-text' }, trusted(mathml))
  const fragmentOf = (part: number) => (node.type === 'math' ? fragmentOfPart(node, part) : undefined)
  markParts(math, fragmentOf)
  // The alt text tells of all rows, so it waits for the last. Until then they speak for themselves.
  const lastRow = parts ? fragmentOf(parts) : undefined
  if (node.alt) Object.assign(math.attributes, { alttext: node.alt }, !lastRow && { 'aria-hidden': 'true' })
  const label = node.alt && h('span', { role: 'math', 'aria-label': node.alt, ...lastRow })
  return h('span', { class: 'reader-text' }, trusted(serializeXml(math)), label)
}
