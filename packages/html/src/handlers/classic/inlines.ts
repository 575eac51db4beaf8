import { h } from '../../html.js'
import type { DefaultHandler } from '../index.js'
import { callout as ownCallout, span as ownSpan } from '../inlines.js'
import { menuClass } from '../parts.js'

/** `#text#` is not marked in yellow. */
export const span: DefaultHandler<'span'> = (node, state) => {
  if (node.format !== 'mark') return ownSpan(node, state)
  return node.id || node.roles || node.step
    ? ownSpan({ ...node, format: undefined }, state)
    : state.render(node.inlines)
}

export const menu: DefaultHandler<'menu'> = ({ path }) => {
  const parts = path.map((label, index) => [
    index > 0 && '\u00a0▸ ',
    h('span', { class: menuClass(index, path) }, label),
  ])
  return h('span', { class: 'menuseq' }, parts)
}

export const footnoteRef: DefaultHandler<'footnoteRef'> = ({ number }) =>
  h('sup', { class: 'footnote' }, '[', h('span', { class: 'footnote' }, number), ']')

/** The number is in a disc only with `:icons: font`. */
export const callout: DefaultHandler<'callout'> = (node, state) =>
  state.deck.attributes.icons === 'font' ? ownCallout(node, state) : h('b', {}, `(${node.number})`)
