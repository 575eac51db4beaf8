import css from 'embed:./index.css'
import type { Backend } from '@crossdeck/ir'
import { fillCount, languageOf, logosIn, type Words } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { loadTheme } from '@crossdeck/theme'
import { Assets } from '../assets/assets.js'
import { type Content, h, html, style } from '../html.js'
import { linkPreview } from '../link-preview.js'
import { Needs } from '../needs.js'
import { fontFaces, loadOwnFonts } from '../theme/fonts.js'
import { rule } from '../theme/rule.js'
import { themeVariables } from '../theme/rules.js'

/** One deck of a site. The first link is the one that its card leads to. */
export interface IndexEntry {
  title: string
  subtitle?: string
  description?: string
  date?: string
  slides: number
  /** The deck's, as a tag. */
  lang: string
  links: { backend: string; url: string }[]
}

interface Index {
  title: string
  authors: string[]
  entries: IndexEntry[]
}

const LABELS: Record<string, string> = {
  revealjs: 'reveal.js',
  deckjs: 'deck.js',
  dzslides: 'DZSlides',
  pptx: 'PowerPoint',
}

function card({ title, subtitle, description, date, slides, lang, links }: IndexEntry, words: Words): Content {
  const facts = [date && [h('bdi', {}, date), ' · '], h('bdi', {}, fillCount(words.content.slideCount, slides, words))]
  const versions = links.map(({ backend, url }) => h('a', { href: url }, LABELS[backend] ?? backend))
  const own = { dir: 'auto', lang }
  return h(
    'li',
    {},
    h('h2', own, h('a', { href: links[0]?.url }, title)),
    subtitle && h('p', { class: 'subtitle', ...own }, subtitle),
    description && h('p', own, description),
    h('p', { class: 'facts' }, h('span', {}, facts), links.length > 1 && versions),
  )
}

/**
 * Writes the page that lists a site's decks. Of the deck that it gets, it takes only the language, theme, brand,
 * address and picture.
 */
export const indexBackend = ({ title, authors, entries }: Index): Backend => ({
  name: 'index',
  capabilities: { raw: 'native' },
  async render(deck, context) {
    const assets = new Assets(context)
    const theme = await loadTheme(deck, context)
    const words = await loadWords(deck.meta.language)
    const [ofDeck] = logosIn(deck).footer
    const logo = ((theme.scheme === 'dark' && ofDeck?.onDark) || ofDeck)?.source
    const body = html(
      h(
        'header',
        {},
        logo && h('img', { src: assets.url(logo), alt: '' }),
        h('h1', {}, title),
        authors.length > 0 && h('p', {}, authors.join(', ')),
      ),
      h(
        'main',
        {},
        h(
          'ol',
          {},
          entries.map((entry) => card(entry, words)),
        ),
      ),
    )
    const tools = { theme, fonts: await loadOwnFonts(theme, true) }
    const faces = fontFaces({ deck, assets, needs: new Needs(), tools }, body.markup)
    const shape = rule(':root', { '--corner': `${theme.corner}em`, '--title-weight': theme.titles.content.weight })
    const description = entries.map((entry) => entry.title).join(' · ')
    const head = [
      h('meta', { charset: 'utf-8' }),
      linkPreview({ ...deck, meta: { ...deck.meta, description } }, title, context),
      h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      h('title', {}, title),
      h('meta', { name: 'generator', content: 'crossdeck' }),
      h('link', { rel: 'icon', href: deck.meta.favicon ? assets.url(deck.meta.favicon) : 'data:,' }),
      style(faces + themeVariables(theme) + shape + css),
    ]
    const page = h(
      'html',
      { lang: languageOf(deck.meta), dir: deck.meta.direction },
      h('head', {}, head),
      h('body', {}, body),
    )
    return [{ path: 'index.html', content: `<!DOCTYPE html>\n${page.markup}\n` }]
  },
})
