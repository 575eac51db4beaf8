import { isUrl, nearest } from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'
import { asInVersion10, codeThemeNamedBy, findCodeTheme } from '../code-themes.js'
import { type Content, style } from '../html.js'
import type { RenderState } from '../renderer.js'

/** The highlight.js theme that the deck names. Nothing means our own colours. */
export function codeThemeStyles(
  state: RenderState,
  fallback: string | undefined,
  layer: string | undefined,
): Content | undefined {
  const theme = state.deck.settings.codeTheme ?? fallback
  if (!theme) return undefined
  const position = state.deck.attributePositions?.['highlightjs-theme']
  const isPath = theme.endsWith('.css')
  const own = isPath && !isUrl(theme) ? openAsset(theme, state.context.files) : undefined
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
