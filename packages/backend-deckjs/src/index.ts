import upstreamCss from 'embed:./upstream.css'
import { createRenderer, h, PLAYER_CAPABILITIES, renderPage, script } from '@crossdeck/html'
import { type Backend, type Deck, type RenderContext, slidesOf } from '@crossdeck/ir'
import { loadWords } from '@crossdeck/ir/internal/words'
import { describeAttributes, extensionsOf, findUpstream, upstreamParts } from './upstream.js'

const ownAttributes = (deck: Deck) => Object.keys(deck.attributes).filter((name) => name.startsWith('deckjs_'))

/** Writes the markup of deck.js 1.1. It runs on the author's copy of deck.js, or else on the built-in player. */
export const deckjs: Backend = {
  name: 'deckjs',
  capabilities: { ...PLAYER_CAPABILITIES, steps: 'native' },

  describeAttributes,

  frameworkLook(deck, files) {
    const attribute = ownAttributes(deck).sort().at(0)
    const scheme = deck.attributes.deckjs_theme === 'neon' ? 'dark' : 'light'
    return attribute ? { attribute, scheme, available: findUpstream(deck, files) !== undefined } : undefined
  },

  async render(deck, context) {
    const folder = findUpstream(deck, context.files)
    const renderer = await createRenderer(deck, context, {
      slideClass: 'slide',
      notes: (content) => h('div', { class: 'notes', hidden: true }, content),
      addsStylesheets: folder !== undefined,
    })
    const upstream =
      folder === undefined ? undefined : upstreamParts(folder, renderer, await loadWords(deck.meta.language))
    if (!upstream) warnOfUpstreamFeatures(deck, context)
    const runtime = await (upstream ? import('./deckjs-upstream.lazy.js') : import('./deckjs-player.lazy.js'))
    return [
      renderPage(renderer, {
        slides: renderer.render(slidesOf(deck)),
        body: (slides) => h('div', { class: 'deck-container' }, slides, upstream?.controls),
        frameworkStyles: upstream?.styles,
        css: upstream && upstreamCss,
        presents: true,
        reads: true,
        config: { extensions: extensionsOf(deck) },
        scripts: [upstream?.scripts, script(runtime.default)],
      }),
    ]
  },
}

function warnOfUpstreamFeatures(deck: Deck, context: RenderContext): void {
  const names = ownAttributes(deck)
  if (names.length === 0 || deck.settings.theme) return
  const needs = `${names.map((name) => `:${name}:`).join(' and ')} ${names.length > 1 ? 'need' : 'needs'}`
  const advice =
    'put a copy of imakewebthings/deck.js 1.1.0 in a folder "deck.js" beside the source, or name it with :deckjsdir:'
  context.warn(
    'needs-framework',
    `${needs} the real deck.js, and this page uses the built-in player; ${advice}`,
    deck.attributePositions?.[names[0] ?? ''],
  )
}
