import upstreamCss from 'embed:./upstream.css'
import { createRenderer, h, PLAYER_CAPABILITIES, renderPage, script } from '@crossdeck/html'
import { type Backend, type Deck, type RenderContext, slidesOf } from '@crossdeck/ir'
import { describeAttributes, findUpstream, loadUpstream } from './upstream.js'

const ownAttributes = (deck: Deck) => Object.keys(deck.attributes).filter((name) => name.startsWith('dzslides-'))

/** Writes the markup of DZSlides. It runs on the author's copy of DZSlides, or else on the built-in player. */
export const dzslides: Backend = {
  name: 'dzslides',
  capabilities: { ...PLAYER_CAPABILITIES, steps: 'native', notes: 'native' },

  describeAttributes,

  frameworkLook(deck, files) {
    const names = ownAttributes(deck)
    const attribute = names.find((name) => name === 'dzslides-style') ?? names[0]
    // Every style of the fork has light slides.
    return attribute ? { attribute, scheme: 'light', available: findUpstream(deck, files) !== undefined } : undefined
  },

  async render(deck, context) {
    const folder = findUpstream(deck, context.files)
    const upstream = folder === undefined ? undefined : loadUpstream(folder, deck, context)
    if (!upstream) warnOfUpstreamFeatures(deck, context)
    const notesElement = upstream?.isFork ? 'details' : 'div'
    const renderer = await createRenderer(deck, context, {
      notes: (content) => h(notesElement, { class: 'notes', role: 'note', hidden: true }, content),
      addsStylesheets: upstream !== undefined,
    })
    const isOwnLook = context.look === 'framework'
    const runtime = await (upstream ? import('./dzslides-upstream.lazy.js') : import('./dzslides-player.lazy.js'))
    return [
      renderPage(renderer, {
        slides: renderer.render(slidesOf(deck)),
        body: (slides) => [slides, upstream && h('div', { id: 'progress-bar' })],
        frameworkStyles: upstream?.styles(renderer),
        css: upstream && upstreamCss,
        presents: true,
        reads: true,
        rootAttributes: { class: isOwnLook && upstream?.aspectClass },
        codeTheme: isOwnLook ? deck.attributes['dzslides-highlight'] : undefined,
        scripts: [upstream?.script(renderer), script(runtime.default)],
      }),
    ]
  },
}

function warnOfUpstreamFeatures(deck: Deck, context: RenderContext): void {
  const names = ownAttributes(deck)
  if (names.length === 0 || deck.settings.theme) return
  const needs = `${names.map((name) => `:${name}:`).join(', ')} ${names.length > 1 ? 'need' : 'needs'}`
  const advice =
    'put a copy of mojavelinux/dzslides in a folder "dzslides" beside the source, or name it with :dzslidesdir:'
  context.warn(
    'needs-framework',
    `${needs} the real DZSlides, and this page uses the built-in player; ${advice}`,
    deck.attributePositions?.[names[0] ?? ''],
  )
}
