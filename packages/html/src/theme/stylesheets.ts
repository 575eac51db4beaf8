import chartsCss from 'embed:../styles/base/charts.css'
import checkboxesCss from 'embed:../styles/base/checkboxes.css'
import drawingsCss from 'embed:../styles/base/drawings.css'
import fitTextCss from 'embed:../styles/base/fit-text.css'
import iconModifiersCss from 'embed:../styles/base/icon-modifiers.css'
import lineNumbersCss from 'embed:../styles/base/line-numbers.css'
import logosCss from 'embed:../styles/base/logos.css'
import pictureMarksCss from 'embed:../styles/base/picture-marks.css'
import qrCodesCss from 'embed:../styles/base/qr-codes.css'
import steppedPicturesCss from 'embed:../styles/base/stepped-pictures.css'
import stripesCss from 'embed:../styles/base/stripes.css'
import baseCss from 'embed:../styles/base.css'
import calloutsCss from 'embed:../styles/blocks/callouts.css'
import captionsCss from 'embed:../styles/blocks/captions.css'
import columnsCss from 'embed:../styles/blocks/columns.css'
import descriptionsCss from 'embed:../styles/blocks/descriptions.css'
import keysCss from 'embed:../styles/blocks/keys.css'
import sourcesCss from 'embed:../styles/blocks/sources.css'
import theoremsCss from 'embed:../styles/blocks/theorems.css'
import blocksCss from 'embed:../styles/blocks.css'
import classicCss from 'embed:../styles/classic.css'
import directionsCss from 'embed:../styles/directions.css'
import agendaCss from 'embed:../styles/portable/agenda.css'
import gridsCss from 'embed:../styles/portable/grids.css'
import growthCss from 'embed:../styles/portable/growth.css'
import headlinesCss from 'embed:../styles/portable/headlines.css'
import jointsCss from 'embed:../styles/portable/joints.css'
import titleLogosCss from 'embed:../styles/portable/logos.css'
import openingsCss from 'embed:../styles/portable/openings.css'
import quotesCss from 'embed:../styles/portable/quotes.css'
import sideCss from 'embed:../styles/portable/side.css'
import portableCss from 'embed:../styles/portable.css'
import readingFrameworkCss from 'embed:../styles/reading/framework-look.css'
import readingGridsCss from 'embed:../styles/reading/grids.css'
import readingHeadlinesCss from 'embed:../styles/reading/headlines.css'
import readingLogosCss from 'embed:../styles/reading/logos.css'
import readingCss from 'embed:../styles/reading.css'
import { type Content, h, style, trusted } from '../html.js'
import { slideSize } from '../lengths.js'
import type { Need } from '../needs.js'
import type { RenderState } from '../renderer.js'
import { cellColourRules } from './cell-colours.js'
import { chartRules } from './chart-colours.js'
import { codeThemeStyles } from './code-theme.js'
import { colourRoleRules } from './colour-roles.js'
import { fontFaces } from './fonts.js'
import {
  admonitionRules,
  codeRules,
  darkOpeningRules,
  drawingRules,
  headlineRules,
  slideRules,
  themeVariables,
} from './rules.js'
import { iconSizeRules, listLabelRules, logoVariables, qrCodeVariables, sharedVariables } from './shared-values.js'

/** Those of some stylesheets that the slides have asked for, in the given order. */
const needed = ({ needs }: RenderState, sheets: Partial<Record<Need, string>>): string =>
  Object.entries(sheets)
    .flatMap(([need, css]) => (needs.has(need as Need) ? css : []))
    .join('')

/** For any markup, under any look. */
const baseStyles = (state: RenderState): string =>
  baseCss +
  needed(state, {
    checkboxes: checkboxesCss,
    fitText: fitTextCss,
    iconModifiers: iconSizeRules() + iconModifiersCss,
    lineNumbers: lineNumbersCss,
    logos: logoVariables(slideSize(state.deck).width) + logosCss,
    pictureMarks: pictureMarksCss,
    steppedPictures: steppedPicturesCss,
    qrCodes: qrCodeVariables() + qrCodesCss,
    stripes: stripesCss,
    cellColours: cellColourRules(state.needs),
    drawings: drawingsCss + drawingRules(state.tools.theme),
  }) +
  // Its colours take a while to choose.
  (state.tools.drawChart && state.needs.has('charts') ? chartRules(state.tools.theme) + chartsCss : '')

/** For our own markup, under any look. */
const blockStyles = (state: RenderState): string =>
  blocksCss +
  needed(state, {
    listLabels: listLabelRules(),
    callouts: calloutsCss,
    columns: columnsCss,
    descriptions: descriptionsCss,
    keys: keysCss,
    sources: sourcesCss,
    theorems: theoremsCss,
    canvasCaptions: captionsCss,
    admonitions: admonitionRules(state.tools.theme),
  }) +
  colourRoleRules(state.needs)

function portableStyles(state: RenderState): string {
  const { theme } = state.tools
  const isPlain = Object.values(theme.openings).every(
    ({ align, place, ornaments }) => align === 'start' && place === 'middle' && !ornaments,
  )
  const optional = needed(state, {
    quotes: quotesCss,
    agenda: agendaCss,
    headlines: headlinesCss + headlineRules(theme),
    grids: gridsCss,
    joints: jointsCss,
    growth: growthCss,
    sides: sideCss,
    logos: titleLogosCss,
    darkOpenings: darkOpeningRules(theme),
  })
  return portableCss + (isPlain ? '' : openingsCss) + optional + slideRules(theme)
}

interface Additions {
  /** The player's and the backend's rules, which follow ours. */
  own: string
  authors: Content
  defaultCodeTheme?: string
}

/**
 * Our styles, around the author's. A portable theme is a cascade layer above the framework's, so any rule of the
 * author's wins. Under a framework's own look nothing is layered, so all rules compete as they did.
 * `text` is all that the slides say, for the letters that the fonts must have.
 */
export function themeStyles(state: RenderState, text: string, { own, authors, defaultCodeTheme }: Additions): Content {
  const isPortable = state.context.look !== 'framework'
  const layer = isPortable ? 'crossdeck' : undefined
  const codeTheme = state.needs.has('codeColours') ? codeThemeStyles(state, defaultCodeTheme, layer) : ''
  const base = sharedVariables() + baseStyles(state)
  const rest =
    own + needed(state, { directions: directionsCss }) + (codeTheme === undefined ? codeRules(state.tools.theme) : '')
  if (state.markup.isClassic)
    return [
      style(base + classicCss + needed(state, { sources: sourcesCss, theorems: theoremsCss }) + rest),
      authors,
      codeTheme,
    ]
  const css = base + blockStyles(state) + (isPortable ? portableStyles(state) : '') + rest
  return [isPortable && sharedStyles(state, text), style(css, layer), codeTheme, authors]
}

/** For the reading view. They stand outside our layer, as they overrule every theme. */
export const readingStyles = (state: RenderState): Content =>
  style(
    readingCss +
      (state.context.look === 'framework' ? readingFrameworkCss : '') +
      needed(state, { grids: readingGridsCss, headlines: readingHeadlinesCss, logos: readingLogosCss }),
  )

/** The fonts and colours, which the speaker view copies. */
function sharedStyles(state: RenderState, text: string): Content {
  const css = `${fontFaces(state, text)}@layer crossdeck{${themeVariables(state.tools.theme)}}`
  return h('style', { 'data-theme': true }, trusted(css))
}
