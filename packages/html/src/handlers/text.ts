import { hasOption } from '@crossdeck/ir'
import { headlineSizeOf } from '@crossdeck/ir/internal'
import { declarations, h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'

export const paragraph: DefaultHandler<'paragraph'> = (node, state) => {
  const content = state.render(node.inlines)
  const size = state.arrangedSlide && headlineSizeOf(node)
  if (size) state.needs.add('headlines')
  const headline = size && { 'data-headline': true, style: declarations({ '--own-size': String(size) }) }
  return h(
    'div',
    { ...state.attributes(node, 'paragraph'), ...headline },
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
