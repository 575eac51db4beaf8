import { rewriteRawHtml } from '../assets/raw-html.js'
import { h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'

export const raw: DefaultHandler<'raw'> = (node, state) => {
  const content = [blockTitle(node, state), rewriteRawHtml(node.html, state, { onSlide: true })]
  // Without a wrapper, one passthrough can open an element and a later one close it.
  return node.id || node.roles || node.step || node.data || node.lang
    ? h('div', state.attributes(node, 'passblock'), content)
    : content
}

export const rawInline: DefaultHandler<'rawInline'> = (node, state) =>
  rewriteRawHtml(node.html, state, { onSlide: true })
