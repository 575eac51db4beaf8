import { hasOption } from '@crossdeck/ir'
import { h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'

export const paragraph: DefaultHandler<'paragraph'> = (node, state) => {
  const content = state.render(node.inlines)
  return h(
    'div',
    state.attributes(node, 'paragraph'),
    blockTitle(node, state),
    hasOption(node, 'bare') ? content : h('p', {}, content),
  )
}

export const heading: DefaultHandler<'heading'> = (node, state) => [
  blockTitle(node, state),
  h(`h${node.level}`, state.attributes(node), state.render(node.inlines)),
]

export const thematicBreak: DefaultHandler<'thematicBreak'> = (node, state) => [
  blockTitle(node, state),
  h('hr', state.attributes(node)),
]
