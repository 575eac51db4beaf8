import { type Content, type Html, h, type Renderer, style, trusted } from '@crossdeck/html'
import {
  type Deck,
  type Definitions,
  type FrameworkLook,
  isUrl,
  type Scheme,
  type SourceFiles,
  suggest,
} from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'
import type { Distribution } from './distribution.js'
import { earlierLookOf } from './earlier-themes.js'

const DARK = ['black', 'black-contrast', 'blood', 'dracula', 'league', 'moon', 'night']
const LIGHT = ['beige', 'serif', 'simple', 'sky', 'solarized', 'white', 'white-contrast']
export const THEMES = [...DARK, ...LIGHT]

const VERSIONS = ['4', '6']

/** By what follows `revealjs_`. */
export const THEME_ATTRIBUTES: Definitions = {
  theme: { about: "One of reveal.js's own themes.", values: THEMES },
  customtheme: { about: 'A theme of your own for reveal.js.', path: 'file' },
  themeVersion: { about: 'The release of reveal.js whose themes to look like. The default is 4.', values: VERSIONS },
}

/** A deck asks for reveal.js's own look by setting any `:revealjs_*:` attribute. */
export function lookOf({ attributes }: Deck, files: SourceFiles): FrameworkLook | undefined {
  const names = Object.keys(attributes).filter((name) => name.startsWith('revealjs_'))
  const attribute = names.find((name) => name.endsWith('theme')) ?? names[0]
  if (!attribute) return undefined
  const custom = attributes.revealjs_customtheme
  const scheme = custom
    ? schemeOfCustomTheme(custom, files)
    : LIGHT.includes(attributes.revealjs_theme ?? '')
      ? 'light'
      : 'dark'
  return { attribute, scheme, available: true }
}

function schemeOfCustomTheme(source: string, files: SourceFiles): Scheme {
  const file = isUrl(source) ? undefined : files.open(source)
  const css = file && !('problem' in file) ? file.text() : ''
  const colour =
    /(?:--r-background-color|(?:body|viewport)\s*\{[^}]*?background(?:-color)?)\s*:\s*(#\w+|black|white)/i.exec(
      css,
    )?.[1]
  if (colour) return /^(?:black|#[0-7](?:\w?[0-7]))/i.test(colour) ? 'dark' : 'light'
  return soundsDark(source) ? 'dark' : 'light'
}

const soundsDark = (source: string) => new RegExp(`dark|${DARK.join('|')}`, 'i').test(source)

export async function themeStyles(
  { deck, context, assets }: Renderer,
  distribution: Distribution,
  slides: Html,
): Promise<Content> {
  const { revealjs_customtheme: custom, revealjs_theme: named = 'black' } = deck.attributes
  const isEarlier = wantsEarlierThemes(deck, context)
  const correction = (name: string) => (isEarlier ? earlierLookOf(name) : '')
  const bundled = async (name: string) => (await distribution.theme(name, slides.markup)) + correction(name)
  if (custom) {
    const position = deck.attributePositions?.revealjs_customtheme
    const standIn = () => bundled(standInFor(custom, deck))
    const mayNotCome = isUrl(custom) || (context.assets === 'link' && 'problem' in openAsset(custom, context.files))
    const onerror = "this.previousElementSibling.media='all'"
    if (mayNotCome)
      return [
        h('style', { media: 'not all' }, trusted(await standIn())),
        h('link', { rel: 'stylesheet', href: assets.link(custom, position), onerror }),
      ]
    const own = assets.stylesheet(custom, { position })
    return own.markup ? own : style(await standIn())
  }
  // The author's own copy may have more themes.
  if (distribution.isLinked && !THEMES.includes(named)) return distribution.stylesheet(`theme/${named}.css`)
  if (!THEMES.includes(named)) {
    const message = `reveal.js has no theme "${named}", so black is used; ${suggest(named, THEMES)} (a file of your own goes in :revealjs_customtheme:)`
    context.warn('invalid-value', message, deck.attributePositions?.revealjs_theme)
  }
  const name = THEMES.includes(named) ? named : 'black'
  const file = `theme/${name}.css`
  if (distribution.isLinked && !(await distribution.importsFonts(name)))
    return [distribution.stylesheet(file), style(correction(name))]
  return style(await bundled(name))
}

function wantsEarlierThemes({ attributes, attributePositions }: Deck, { warn }: Renderer['context']): boolean {
  const version = attributes.revealjs_themeversion ?? '4'
  const message = `:revealjs_themeVersion: takes 4 or 6, not "${version}"`
  if (!VERSIONS.includes(version)) warn('invalid-value', message, attributePositions?.revealjs_themeversion)
  return version !== '6'
}

/** The theme for a deck whose own does not come. Without any, its text would be too small to read. */
function standInFor(custom: string, { attributes }: Deck): string {
  const likeItsName = THEMES.find((name) => custom.includes(`/${name}.`))
  return (
    [attributes.revealjs_theme, likeItsName].find((name) => THEMES.includes(name ?? '')) ??
    (soundsDark(custom) ? 'black' : 'white')
  )
}

/** asciidoctor-reveal.js does not load `:stylesheet:`, so decks name one there for their HTML handout. */
export function withoutDocumentStylesheet(deck: Deck, { warn }: Renderer['context']): Deck {
  const count = deck.attributes.stylesheet?.split(/,\s+/).filter(Boolean).length ?? 0
  if (count === 0) return deck
  const message = ':stylesheet: has no effect under a reveal.js theme; for slides, name the file in :customcss:'
  warn('ignored', message, deck.attributePositions?.stylesheet)
  return { ...deck, stylesheets: deck.stylesheets.slice(count) }
}
