import { build } from '@crossdeck/ir'
import { createRenderer, h, renderPage } from '../src/index.ts'

export const text = (value) => ({ type: 'text', value })
export const paragraph = (...inlines) => ({
  type: 'paragraph',
  inlines: inlines.map((each) => (typeof each === 'string' ? text(each) : each)),
})
export const item = (value, more) => ({ type: 'listItem', inlines: [text(value)], blocks: [], ...more })

/** Renders one slide with these blocks, as one of our backends would. */
export async function rendered(blocks, { slide, reads, files = {}, ...changes } = {}) {
  const warnings = []
  const open = (path) =>
    path in files
      ? { path, identity: path, size: 1, bytes: () => Buffer.from(files[path]), text: () => files[path] }
      : { code: 'missing-file', problem: `no ${path}` }
  const context = {
    name: 'talk',
    backend: 'deckjs',
    look: 'light',
    standalone: true,
    assets: 'inline',
    safe: 'safe',
    files: { open, list: () => [] },
    handlers: [],
    keep: ({ path }) => path,
    warn: (code, message) => warnings.push(`${code}: ${message}`),
    ...changes,
  }
  const deck = build.deck([build.slide('Tides')])
  Object.assign(deck.slides[0], { blocks }, slide)
  const renderer = await createRenderer(deck, context, { notes: (content) => h('aside', { class: 'notes' }, content) })
  const slides = renderer.render(deck.slides)
  const file = renderPage(renderer, { slides, body: (content) => content, scripts: [], reads })
  const [content] = file.parts?.()?.slides ?? []
  const markup = content?.replace(/^<h2>Tides<\/h2><div class="slide-content">(.*)<\/div>$/s, '$1')
  return { markup, page: file.content, head: file.content.split('</head>')[0], parts: file.parts?.(), warnings }
}
