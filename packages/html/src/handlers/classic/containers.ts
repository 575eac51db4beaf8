import type { Admonition, Container, Quote } from '@crossdeck/ir'
import { type Content, h } from '../../html.js'
import type { RenderState } from '../../renderer.js'
import { ADMONITION_ICONS, container as ownContainer } from '../containers.js'
import type { DefaultHandler } from '../index.js'
import { blockTitle, iconShape } from '../parts.js'

const ICON_CLASSES: Record<Admonition['kind'], string> = {
  note: 'fa-info-circle',
  tip: 'fa-lightbulb-o',
  important: 'fa-exclamation-circle',
  caution: 'fa-fire',
  warning: 'fa-warning',
}

/** A block that was written as one paragraph holds its text directly. */
const bareText = ({ blocks: [first, ...others] }: Admonition | Container | Quote, state: RenderState) =>
  first?.type === 'paragraph' && first.isImplied && !first.direction && others.length === 0
    ? state.render(first.inlines)
    : undefined

export const container: DefaultHandler<'container'> = (node, state) => {
  if (node.kind === 'open' && node.roles?.includes('abstract'))
    return quote({ ...node, type: 'quote', kind: 'quote' }, state)
  const text = bareText(node, state)
  if (node.theorem || node.kind === 'collapsible' || (node.kind !== 'sidebar' && !text))
    return ownContainer(node, state)
  const title = blockTitle(node, state)
  const content =
    node.kind === 'sidebar'
      ? h('div', { class: 'content' }, title, text ?? state.render(node.blocks))
      : [title, h('div', { class: 'content' }, text)]
  return h('div', state.attributes(node, `${node.kind}block`), content)
}

function markOf({ kind, label, picture, position }: Admonition, state: RenderState): Content {
  if (picture) return h('img', { src: state.assets.embed(picture, position), alt: label })
  if (state.deck.attributes.icons !== 'font') return h('div', { class: 'title' }, label)
  const shape = iconShape(state.tools.icons.read('solid', ADMONITION_ICONS[kind]))
  return h('i', { class: ['fa', ICON_CLASSES[kind]], title: label, role: 'img', 'aria-label': label }, shape)
}

export const admonition: DefaultHandler<'admonition'> = (node, state) => {
  const cells = [
    h('td', { class: 'icon' }, markOf(node, state)),
    h('td', { class: 'content' }, blockTitle(node, state), bareText(node, state) ?? state.render(node.blocks)),
  ]
  return h(
    'div',
    state.attributes(node, 'admonitionblock', node.kind),
    h('table', { role: 'presentation' }, h('tr', {}, cells)),
  )
}

export const quote: DefaultHandler<'quote'> = (node, state) => {
  const { attribution, citation } = node
  const text = bareText(node, state) ?? state.render(node.blocks)
  const credits = [
    citation && h('cite', {}, state.render(citation)),
    citation && attribution && h('br'),
    attribution && ['— ', state.render(attribution)],
  ]
  return h(
    'div',
    state.attributes(node, `${node.kind}block`),
    blockTitle(node, state),
    node.kind === 'verse' ? h('pre', { class: 'content' }, text) : h('blockquote', {}, text),
    (attribution || citation) && h('div', { class: 'attribution' }, credits),
  )
}
