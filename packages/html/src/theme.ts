import drawingsCss from 'embed:./styles/base/drawings.css'
import baseCss from 'embed:./styles/base.css'
import columnsCss from 'embed:./styles/blocks/columns.css'
import blocksCss from 'embed:./styles/blocks.css'
import classicCss from 'embed:./styles/classic.css'
import codeColoursCss from 'embed:./styles/code-colours.css'
import portableCss from 'embed:./styles/portable.css'
import { type Deck, isUrl, nearest } from '@crossdeck/ir'
import { asInVersion10, codeThemeNamedBy, findCodeTheme } from './code-themes.js'
import { colourRoleStyles } from './colour-roles.js'
import { fontFacesFor } from './fonts.js'
import { type Content, style } from './html.js'
import type { RenderState } from './renderer.js'

const HEIGHT = 720

/** The size of a slide under a portable theme, in CSS pixels. */
export const slideSize = ({ settings }: Deck): { width: number; height: number } => ({
  width: Math.round(HEIGHT * (settings.aspect ?? 16 / 9)),
  height: HEIGHT,
})

/**
 * Our styles for the given slides, around the author's. A portable theme is a cascade layer above the framework's, so
 * any rule of the author's wins. Under a framework's own look nothing is layered, so all rules compete as they did.
 */
export function themeStyles(
  state: RenderState,
  slides: string,
  { own, authors, defaultCodeTheme }: { own: string; authors: Content; defaultCodeTheme?: string },
): Content {
  const isPortable = state.context.look !== 'framework'
  const layer = isPortable ? 'crossdeck' : undefined
  const codeTheme = /class="(?:language-\S+ )?hljs/.test(slides) ? codeThemeStyles(state, defaultCodeTheme, layer) : ''
  const rest = own + (codeTheme === undefined ? codeColoursCss : '')
  const base = baseCss + (/class="(?:diagram|stem)/.test(slides) ? drawingsCss : '')
  if (state.markup.isClassic) return [style(base + classicCss + rest), authors, codeTheme]
  const blocks = blocksCss + (slides.includes('columns') ? columnsCss : '')
  const css = base + blocks + colourRoleStyles(slides) + (isPortable ? portableCss : '') + rest
  return [isPortable && style(fonts(slides, state.tools.fonts)), style(css, layer), codeTheme, authors]
}

function fonts(slides: string, faces: RenderState['tools']['fonts']): string {
  const beyondAscii = slides.replace(/[\0-\x7f]+/g, '')
  const font = (name: string, face: string) => fontFacesFor(faces[`${name}/${face}`] ?? [], beyondAscii)
  return [
    '/*! Inter and JetBrains Mono, by their project authors, under the SIL Open Font License 1.1 */',
    ...['400', '600', '700'].map((weight) => font('inter', weight)),
    /<(?:em|cite|i)>|<em /.test(slides) ? font('inter', '400-italic') : '',
    /<(?:code|pre|kbd)\b/.test(slides) ? font('jetbrains-mono', '400') : '',
  ].join('')
}

/** The highlight.js theme that the deck names. Nothing means our own colours. */
function codeThemeStyles(
  state: RenderState,
  fallback: string | undefined,
  layer: string | undefined,
): Content | undefined {
  const theme = state.deck.settings.codeTheme ?? fallback
  if (!theme) return undefined
  const position = state.deck.attributePositions?.['highlightjs-theme']
  const isPath = theme.endsWith('.css')
  const own = isPath && !isUrl(theme) ? state.context.files.open(theme) : undefined
  if (own && !('problem' in own)) return state.assets.stylesheet(theme, { position, layer })

  const themes = state.tools.codeThemes
  const name = codeThemeNamedBy(theme)
  const css = findCodeTheme(name, themes)
  if (css) return style(state.markup.isClassic ? asInVersion10(css) : css, layer)
  if (isUrl(theme) || own?.code === 'unsafe-path') return state.assets.stylesheet(theme, { position, layer })

  const guess = nearest(name, Object.keys(themes).sort())
  const problem = `"${theme}" is neither a theme of highlight.js nor a file${guess ? `; did you mean "${guess}"?` : ''}`
  state.context.warn(isPath ? 'missing-file' : 'invalid-value', problem, position)
  return undefined
}
