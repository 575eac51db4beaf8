import { h } from '../../html.js'
import type { DefaultHandler } from '../index.js'
import { blockTitle } from '../parts.js'
import { paragraph as ownParagraph } from '../text.js'

/** The role `small` puts that element, which every theme knows, in place of the `p`. */
export const paragraph: DefaultHandler<'paragraph'> = (node, state) =>
  node.roles?.includes('small')
    ? h('div', state.attributes(node, 'paragraph'), blockTitle(node, state), h('small', {}, state.render(node.inlines)))
    : ownParagraph(node, state)
