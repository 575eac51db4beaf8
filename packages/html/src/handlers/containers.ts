import { type Admonition, hasOption } from '@crossdeck/ir'
import { h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { agendaAttributes } from './layouts.js'
import { blockTitle, contentOf, sharedIconShape } from './parts.js'
import { theoremBlock } from './theorems.js'

export const ADMONITION_ICONS: Record<Admonition['kind'], string> = {
  note: 'circle-info',
  tip: 'lightbulb',
  important: 'circle-exclamation',
  caution: 'fire',
  warning: 'triangle-exclamation',
}

export const container: DefaultHandler<'container'> = (node, state) => {
  if (node.theorem) return theoremBlock(node, node.theorem, state)
  const content = () => contentOf(node, state, 'content')
  if (node.kind !== 'collapsible')
    return h('div', state.attributes(node, `${node.kind}block`), blockTitle(node, state), content())
  const summary =
    blockTitle(node, state, 'summary') ?? h('summary', { class: 'title' }, state.tools.words.content.details)
  return h(
    'details',
    { ...state.attributes(node, 'collapsibleblock'), open: hasOption(node, 'open') },
    summary,
    content(),
  )
}

export const admonition: DefaultHandler<'admonition'> = (node, state) => {
  state.needs.add('admonitions')
  const mark = node.picture
    ? h('img', { src: state.assets.embed(node.picture, node.position), alt: node.label })
    : [
        sharedIconShape(state.tools.icons.read('solid', ADMONITION_ICONS[node.kind]), state),
        h('span', { class: 'label' }, node.label),
      ]
  return h(
    'div',
    state.attributes(node, 'admonitionblock', node.kind),
    h('div', { class: 'icon' }, mark),
    h('div', { class: 'content' }, blockTitle(node, state), state.render(node.blocks)),
  )
}

export const quote: DefaultHandler<'quote'> = (node, state) => {
  const { attribution, citation } = node
  state.needs.add('quotes')
  if (citation) state.needs.add('italics')
  return h(
    'div',
    state.attributes(node, `${node.kind}block`),
    blockTitle(node, state),
    h('blockquote', {}, state.render(node.blocks)),
    (attribution || citation) &&
      h(
        'div',
        { class: 'attribution' },
        '— ',
        state.render(attribution),
        attribution && citation && ', ',
        citation && h('cite', {}, state.render(citation)),
      ),
  )
}

export const agenda: DefaultHandler<'agenda'> = (node, state) => {
  state.needs.add('agenda')
  return h(
    'div',
    { ...state.attributes(node, 'toc'), ...agendaAttributes(node, state) },
    blockTitle(node, state),
    state.render(node.blocks),
  )
}
