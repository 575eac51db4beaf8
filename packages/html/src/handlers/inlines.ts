import { h } from '../html.js'
import { linkAttributes } from '../links.js'
import type { DefaultHandler } from './index.js'
import { iconShape, menuClass } from './parts.js'

const FORMAT_TAGS = {
  strong: 'strong',
  emphasis: 'em',
  code: 'code',
  mark: 'mark',
  superscript: 'sup',
  subscript: 'sub',
  deleted: 'del',
}

export const text: DefaultHandler<'text'> = (node) => node.value

export const span: DefaultHandler<'span'> = (node, state) => {
  if (node.format === 'emphasis') state.needs.add('italics')
  if (node.format === 'code') state.needs.add('codeFont')
  return h(node.format ? FORMAT_TAGS[node.format] : 'span', state.attributes(node), state.render(node.inlines))
}

export const link: DefaultHandler<'link'> = (node, state) =>
  h(
    'a',
    Object.assign(state.attributes(node), linkAttributes(node, state.deck), { title: node.tooltip }),
    state.render(node.inlines),
  )

export const xref: DefaultHandler<'xref'> = (node, state) =>
  h('a', { ...state.attributes(node), href: `#${state.idInPage(node.target)}` }, state.render(node.inlines))

export const anchor: DefaultHandler<'anchor'> = (node, state) => h('span', state.attributes(node))

export const icon: DefaultHandler<'icon'> = (node, state) => {
  const shape = state.tools.icons.find(node.name, node.set)
  if (!shape) {
    const guess = state.tools.icons.nearest(node.name)
    state.warn(
      'unknown-icon',
      `Font Awesome Free has no icon "${node.name}"${guess ? `; did you mean "${guess}"?` : ''}`,
    )
    return h('span', state.attributes(node, 'icon'), `[${node.name}]`)
  }
  if (node.modifiers) state.needs.add('iconModifiers')
  const classes = ['fa', ...[node.name, ...(node.modifiers ?? [])].map((name) => `fa-${name}`)]
  const label = node.tooltip ?? node.name.replaceAll('-', ' ')
  return h(
    'span',
    state.attributes(node, 'icon'),
    h('i', { class: classes, title: node.tooltip, role: 'img', 'aria-label': label }, iconShape(shape)),
  )
}

export const keys: DefaultHandler<'keys'> = (node, state) => {
  state.needs.add('keys', 'codeFont')
  const caps = node.keys.map((key, index) => [index > 0 && '+', h('kbd', {}, key)])
  return caps.length > 1 ? h('span', { class: 'keyseq' }, caps) : caps
}

export const button: DefaultHandler<'button'> = (node, state) => {
  state.needs.add('keys')
  return h('b', { class: 'button' }, state.render(node.inlines))
}

export const menu: DefaultHandler<'menu'> = ({ path }) => {
  const parts = path.map((label, index) => [
    index > 0 && h('span', { class: 'caret' }, '\u00a0› '),
    h('b', { class: menuClass(index, path) }, label),
  ])
  return h('span', { class: 'menuseq' }, parts)
}

export const lineBreak: DefaultHandler<'lineBreak'> = () => h('br')

export const footnoteRef: DefaultHandler<'footnoteRef'> = (node) => h('sup', { class: 'footnote' }, node.number)

/** The number is drawn by the stylesheet, so that it is not copied with the code. */
export const callout: DefaultHandler<'callout'> = (node, state) => {
  state.needs.add('callouts')
  return h('i', { class: 'conum', 'data-value': node.number, role: 'img', 'aria-label': `(${node.number})` })
}
