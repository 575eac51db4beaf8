import type { Block, Link } from '@crossdeck/ir'
import { type Attributes, h } from '../html.js'
import type { RenderState } from '../renderer.js'

export const blockTitle = (node: Block, state: RenderState, tag = 'div') =>
  node.title && h(tag, { class: 'title' }, node.caption, state.render(node.title))

export const linkAttributes = ({ url, window, preview }: Pick<Link, 'url' | 'window' | 'preview'>): Attributes => ({
  href: url,
  target: window,
  rel: window && 'noopener',
  'data-preview-link': preview === false ? 'false' : preview,
})

/** A bare number is in pixels. */
export const cssLength = (size: string | undefined): string | undefined =>
  size && /^[\d.]+$/.test(size) ? `${size}px` : size
