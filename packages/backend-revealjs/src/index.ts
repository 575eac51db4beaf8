import backendCss from 'embed:./backend.css'
import runtime from 'embed:./browser/main.ts'
import ownLookCss from 'embed:./own-look.css'
import portableCss from 'embed:./portable.css'
import { createRenderer, h, html, renderPage, script } from '@crossdeck/html'
import type { Backend, Deck, Slide, Stack } from '@crossdeck/ir'
import { autoAnimationOf } from './auto-animate.js'
import { describeAttributes, readConfig, showsHiddenSlides } from './config.js'
import { Distribution } from './distribution.js'
import { labelsFor } from './labels.js'
import { readPlugins } from './plugins.js'
import { lookOf, themeStyles, withoutDocumentStylesheet } from './themes.js'

/** The highlighters that run in Ruby have light colours unless told otherwise. */
const usualCodeTheme = ({ attributes }: Deck) =>
  /rouge|coderay|pygments/.test(attributes['source-highlighter'] ?? '') ? 'github' : 'monokai'

/** Plays a deck on reveal.js 6, which is part of the page. */
export const revealjs: Backend = {
  name: 'revealjs',
  capabilities: {
    stacks: 'native',
    steps: 'native',
    codeFocus: 'emulated',
    notes: 'native',
    backgrounds: 'native',
    media: 'native',
    math: 'emulated',
    diagrams: 'emulated',
    charts: 'emulated',
    raw: 'native',
    transitions: 'native',
    depthTransitions: 'native',
    autoslide: 'native',
    autoAnimate: 'native',
    pacing: 'emulated',
    linkPreviews: 'native',
    lightbox: 'native',
  },
  describeAttributes,
  frameworkLook: lookOf,
  showsHiddenSlides,

  async render(written, context) {
    const isPortable = context.look !== 'framework'
    const deck = isPortable ? written : withoutDocumentStylesheet(written, context)
    const codeTheme = isPortable ? undefined : usualCodeTheme(deck)
    const renderer = await createRenderer(deck, context, {
      notes: (content) => h('aside', { class: 'notes', hidden: true }, content),
      codeTheme,
      isClassic: !isPortable,
      addsStylesheets: 'revealjs_customtheme' in deck.attributes,
    })
    const config = readConfig(renderer)
    const renderEntry = (entry: Slide | Stack) => {
      const slides = entry.type === 'stack' ? entry.slides : [entry]
      return slides.length > 1 ? h('section', {}, renderer.render(slides)) : renderer.render(slides)
    }
    const slides = html(deck.slides.map(renderEntry))
    const animation = autoAnimationOf(deck, config, isPortable)

    const plugins = readPlugins(deck, context)
    const pluginFiles = plugins.map(({ name }) => `plugin/${name}.js`)
    const distribution = await Distribution.load(renderer, pluginFiles)
    return [
      renderPage(renderer, {
        slides,
        body: (content) => h('div', { class: 'reveal' }, h('div', { class: 'slides', ...animation.defaults }, content)),
        frameworkStyles: isPortable
          ? distribution.stylesheet('reveal.css', 'framework')
          : [
              distribution.stylesheet('reset.css'),
              distribution.stylesheet('reveal.css'),
              await themeStyles(renderer, distribution, slides),
            ],
        css: backendCss + (isPortable ? portableCss : ownLookCss) + (animation.css ?? ''),
        codeTheme,
        reads: true,
        // Its themes colour this, and reveal.js adds it only when it starts.
        bodyAttributes: { class: 'reveal-viewport' },
        config: {
          options: { ...config, ...animation.options },
          plugins: plugins.map(({ global }) => global),
          labels: await labelsFor(deck),
        },
        scripts: [
          distribution.script('reveal.js'),
          pluginFiles.map((file) => distribution.script(file)),
          script(runtime),
          animation.script,
        ],
      }),
    ]
  },
}
