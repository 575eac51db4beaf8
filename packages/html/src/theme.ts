import drawingsCss from 'embed:./styles/base/drawings.css'
import iconModifiersCss from 'embed:./styles/base/icon-modifiers.css'
import baseCss from 'embed:./styles/base.css'
import calloutsCss from 'embed:./styles/blocks/callouts.css'
import captionsCss from 'embed:./styles/blocks/captions.css'
import columnsCss from 'embed:./styles/blocks/columns.css'
import descriptionsCss from 'embed:./styles/blocks/descriptions.css'
import keysCss from 'embed:./styles/blocks/keys.css'
import sourcesCss from 'embed:./styles/blocks/sources.css'
import blocksCss from 'embed:./styles/blocks.css'
import classicCss from 'embed:./styles/classic.css'
import agendaCss from 'embed:./styles/portable/agenda.css'
import cardsCss from 'embed:./styles/portable/cards.css'
import openingsCss from 'embed:./styles/portable/openings.css'
import quotesCss from 'embed:./styles/portable/quotes.css'
import roomCss from 'embed:./styles/portable/room.css'
import sideCss from 'embed:./styles/portable/side.css'
import statementsCss from 'embed:./styles/portable/statements.css'
import portableCss from 'embed:./styles/portable.css'
import type { Deck } from '@crossdeck/ir'
import { colourRoleStyles } from './colour-roles.js'
import { type Content, h, style, trusted } from './html.js'
import type { RenderState } from './renderer.js'
import { codeThemeStyles } from './theme/code-theme.js'
import { fontFaces } from './theme/fonts.js'
import { admonitionRules, codeRules, drawingRules, slideRules, themeVariables } from './theme/rules.js'
import { wordsIn } from './theme/words.js'

const HEIGHT = 720

/** The size of a slide under a portable theme, in CSS pixels. */
export const slideSize = ({ settings }: Deck): { width: number; height: number } => ({
  width: Math.round(HEIGHT * (settings.aspect ?? 16 / 9)),
  height: HEIGHT,
})

/** Stylesheets that a page gets only if its slides have one of the words. */
type Optional = [css: string, ...words: string[]][]
const OPTIONAL_BLOCKS: Optional = [
  [calloutsCss, 'conum', 'colist'],
  [columnsCss, 'columns'],
  [descriptionsCss, 'hdlist', 'qanda'],
  [keysCss, 'kbd', 'button'],
  [sourcesCss, 'bibliography', 'class="citation'],
  [captionsCss, 'canvas-caption'],
]
const OPTIONAL_PORTABLE: Optional = [
  [quotesCss, 'quoteblock', 'verseblock'],
  [agendaCss, 'toc'],
  [statementsCss, 'data-layout="fact"', 'statement'],
  [cardsCss, 'data-cards'],
  [roomCss, 'data-grows'],
  [sideCss, 'data-background-side'],
]

function usedOf(sheets: Optional, slides: string): string {
  const found = wordsIn(
    slides,
    sheets.flatMap(([_css, ...words]) => words),
  )
  return sheets.flatMap(([css, ...words]) => (words.some((word) => found.has(word)) ? css : [])).join('')
}

function portableStyles({ tools: { theme } }: RenderState, slides: string): string {
  const isPlain = Object.values(theme.openings).every(
    ({ align, place, ornaments }) => align === 'start' && place === 'middle' && !ornaments,
  )
  return portableCss + (isPlain ? '' : openingsCss) + usedOf(OPTIONAL_PORTABLE, slides) + slideRules(theme, slides)
}

/**
 * Our styles for the given slides, around the author's. A portable theme is a cascade layer above the framework's, so
 * any rule of the author's wins. Under a framework's own look nothing is layered, so all rules compete as they did.
 */
export function themeStyles(
  state: RenderState,
  slides: string,
  { own, authors, defaultCodeTheme }: { own: string; authors: Content; defaultCodeTheme?: string },
): Content {
  const { theme } = state.tools
  const isPortable = state.context.look !== 'framework'
  const layer = isPortable ? 'crossdeck' : undefined
  const codeTheme = /class="(?:language-\S+ )?hljs/.test(slides) ? codeThemeStyles(state, defaultCodeTheme, layer) : ''
  const rest = own + (codeTheme === undefined ? codeRules(theme) : '')
  const hasIcons = slides.includes('fa-') || state.deck.insertions.length > 0
  const base =
    baseCss +
    (hasIcons ? iconModifiersCss : '') +
    (/class="(?:diagram|stem)/.test(slides) ? drawingsCss + drawingRules(theme) : '')
  if (state.markup.isClassic)
    return [
      style(base + classicCss + (slides.includes('class="citation') ? sourcesCss : '') + rest),
      authors,
      codeTheme,
    ]
  const blocks = blocksCss + usedOf(OPTIONAL_BLOCKS, slides) + admonitionRules(theme, slides)
  const css = base + blocks + colourRoleStyles(slides) + (isPortable ? portableStyles(state, slides) : '') + rest
  return [isPortable && sharedStyles(state, slides), style(css, layer), codeTheme, authors]
}

/** The fonts and colours, which the speaker view copies. */
function sharedStyles(state: RenderState, slides: string): Content {
  const css = `${fontFaces(state, slides)}@layer crossdeck{${themeVariables(state.tools.theme)}}`
  return h('style', { 'data-theme': true }, trusted(css))
}
