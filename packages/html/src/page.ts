import frameworkLookCss from 'embed:./styles/presenter/framework-look.css'
import presenterCss from 'embed:./styles/presenter.css'
import stageCss from 'embed:./styles/stage.css'
import autoAnimateScript from 'embed:../../stage/src/auto-animate/index.ts'
import deckWindowCss from 'embed:../../stage/src/controls/deck-window.css'
import logosScript from 'embed:../../stage/src/logos.ts'
import pictureMarksScript from 'embed:../../stage/src/picture-marks.ts'
import openingScript from 'embed:../../stage/src/reading/opening.ts'
import { type Insertion, type OutputFile, plainText, slidesOf } from '@crossdeck/ir'
import { languageOf, spoken } from '@crossdeck/ir/internal'
import type { PageConfig } from '@crossdeck/stage'
import { rewriteRawHtml } from './assets/raw-html.js'
import { type Attributes, type Content, type Html, h, html, script, style, trusted } from './html.js'
import { slideSize } from './lengths.js'
import { linkPreview } from './link-preview.js'
import { metadata } from './metadata.js'
import { PageFile } from './page-file.js'
import type { Renderer, RenderState } from './renderer.js'
import { readingStyles, themeStyles } from './theme/stylesheets.js'

/** What a backend puts into the page. */
export interface PageParts {
  slides: Html
  /** Puts the framework's containers around the slides. */
  body(slides: Html): Content
  /** The framework's own stylesheets. Under a portable theme, put them in the cascade layer `framework`. */
  frameworkStyles?: Content
  /** The backend's own rules, which follow ours. */
  css?: string
  scripts: Content
  /** The backend's settings for its script, which reads them with `readConfig`. */
  config?: object
  /** True when the script calls `startPlayer` or `present`, which need styles of their own. */
  presents?: boolean
  /** For crossdeck's own backends, whose scripts can start the reading view in place of their framework. */
  reads?: boolean
  rootAttributes?: Attributes
  bodyAttributes?: Attributes
  /** The highlight.js theme to use when the deck names none. */
  codeTheme?: string
}

/** Puts a whole page together: metadata, styles, slides, the author's additions and scripts. */
export function renderPage(renderer: Renderer, parts: PageParts): OutputFile {
  const state = renderer as RenderState
  const { deck, context, assets } = state
  const path = `${context.name}.html`
  if (!context.standalone) return { path, content: assets.resolve(parts.slides, false).content.markup }

  const inserted = (place: Insertion['place']) =>
    deck.insertions
      .filter((insertion) => insertion.place === place && (insertion.backend ?? context.backend) === context.backend)
      .map((insertion) => {
        state.position = insertion.position
        return rewriteRawHtml(insertion.html, state, { onSlide: false })
      })
  const [beforeSlides, afterSlides] = [inserted('beforeSlides'), inserted('afterSlides')]
  const body = assets.resolve(html(parts.body(html(beforeSlides, '\n', parts.slides, afterSlides))), true)
  const unshared = (content: Content) => assets.resolve(html(content), false).content
  const ending = unshared([
    deck.scripts.map(({ source, position }) => assets.script(source, position)),
    inserted('end'),
  ])

  const isPortable = context.look !== 'framework'
  const ownCss =
    deckWindowCss +
    (parts.presents ? presenterCss + (isPortable ? stageCss : frameworkLookCss) : '') +
    (parts.css ?? '')
  const offersReading = parts.reads && deck.settings.reading !== false
  const head = [
    metadata(state),
    style('@layer urgent,framework,crossdeck;'),
    parts.frameworkStyles,
    themeStyles(state, parts.slides.markup, {
      own: ownCss,
      authors: deck.stylesheets.map(({ source, position }) => assets.stylesheet(source, { position })),
      defaultCodeTheme: parts.codeTheme,
    }),
    parts.reads && [readingStyles(state), script(openingScript)],
    unshared(inserted('head')),
  ]
  const { transition, progress, autoslide, loop } = deck.settings
  const config: PageConfig = {
    portable: isPortable,
    ...slideSize(deck),
    transition,
    progress,
    autoslide,
    loop,
    reading: offersReading,
    shared: body.shared,
    samples: [...state.tools.samples.values()],
    words: spoken(state.tools.words, state.tools.words.page),
    backend: parts.config,
  }
  const root = {
    lang: languageOf(deck.meta),
    dir: deck.meta.direction,
    'data-look': context.look,
    'data-reading': parts.reads && (offersReading ? 'offered' : 'fallback'),
    ...parts.rootAttributes,
  }
  const tail = [
    state.tools.glyphs.definitions(),
    script(config, { id: 'crossdeck-config' }),
    state.needs.has('logos') && script(logosScript),
    state.needs.has('pictureMarks') && script(pictureMarksScript),
    parts.scripts,
    parts.presents && slidesOf(deck).some((slide) => slide.autoAnimate) && script(autoAnimateScript),
    ending,
    trusted(state.tools.icons.credit ?? ''),
  ]
  const title =
    deck.meta.title ||
    plainText(slidesOf(deck).find((slide) => slide.title)?.title ?? []) ||
    state.tools.words.page.slides
  const preview = linkPreview(deck, title, context)
  const start = [h('meta', { charset: 'utf-8' }), preview, h('title', {}, title)]
  const page = h('html', root, h('head', {}, start, head), h('body', parts.bodyAttributes ?? {}, body.content, tail))
  const surroundings = [h('html', root), preview, head, parts.body(html(beforeSlides, afterSlides)), tail]
  return new PageFile(path, `<!DOCTYPE html>\n${page.markup}\n`, state, { title, surroundings })
}
