import { type Content, h } from './html.js'
import type { RenderState } from './renderer.js'

/** What the page's head says about the deck. */
export function metadata({ deck, assets }: RenderState): Content {
  const { authors, description, keywords, copyright, applicationName, favicon } = deck.meta
  const author = authors.map(({ name }) => name).join(', ')
  const named = {
    author,
    description,
    keywords,
    copyright,
    'application-name': applicationName,
    generator: 'crossdeck',
  }
  return [
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    Object.entries(named).map(([name, content]) => content && h('meta', { name, content })),
    // An empty icon keeps the browser from asking for one.
    h('link', { rel: 'icon', href: favicon ? assets.url(favicon, deck.attributePositions?.favicon) : 'data:,' }),
  ]
}
