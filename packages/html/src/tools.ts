import { Drawings, Highlighter, Icons, loadSvgTools, needsOf, type PictureSample } from '@crossdeck/engines'
import { type Deck, policyOf, type RenderContext } from '@crossdeck/ir'
import { Glyphs } from './assets/glyphs.js'
import { InlineSvgs } from './assets/inline-svg.js'
import { sampleBackgrounds } from './assets/samples.js'

/** The engines that one deck needs. They are loaded first, so that handlers need not wait for anything. */
export interface Tools {
  highlighter: Highlighter
  icons: Icons
  drawings: Drawings
  svgs: InlineSvgs
  glyphs: Glyphs
  /** The `@font-face` rules of the portable themes, by face. */
  fonts: Record<string, string[] | undefined>
  codeThemes: Record<string, string | undefined>
  samples: Map<string, PictureSample>
}

const OWN_BACKENDS = /^(?:revealjs|deckjs|dzslides)$/

const parsed = async <Data>(loading: Promise<{ default: string }>): Promise<Data> => JSON.parse((await loading).default)

const BEYOND_LATIN = /[^\0-\xff\u2000-\u206f]/

/** The other alphabets are three quarters of the fonts. Plug-ins and drawings can bring text that is not in the deck. */
function loadFonts(deck: Deck, mayHaveOtherText: boolean): Promise<Tools['fonts']> {
  const needsAll = mayHaveOtherText || BEYOND_LATIN.test(JSON.stringify(deck))
  return parsed(needsAll ? import('./resources/fonts.lazy.js') : import('./resources/latin-fonts.lazy.js'))
}

/** `hasHandlers` says that plug-ins may render nodes which are not in the deck. */
export async function loadTools(deck: Deck, context: RenderContext, hasHandlers: boolean): Promise<Tools> {
  const needs = needsOf(deck)
  const isPortable = context.look !== 'framework'
  const icons = await Icons.load(hasHandlers || needs.icons)
  const [drawings, svgTools, samples, highlighter, fonts, codeThemes] = await Promise.all([
    Drawings.of(deck, context, icons, hasHandlers || !OWN_BACKENDS.test(context.backend)),
    hasHandlers || needs.svgTools ? loadSvgTools() : undefined,
    sampleBackgrounds(deck, context),
    Highlighter.load(hasHandlers ? 'all' : needs.languages),
    isPortable ? loadFonts(deck, hasHandlers || needs.svgTools) : {},
    // Another's backend may name a theme of its own.
    isPortable && !deck.settings.codeTheme && OWN_BACKENDS.test(context.backend)
      ? {}
      : parsed<Tools['codeThemes']>(import('./resources/code-themes.lazy.js')),
  ])
  const svgs = new InlineSvgs(deck, svgTools, policyOf(context.safe))
  return { highlighter, icons, drawings, svgs, samples, fonts, codeThemes, glyphs: new Glyphs(svgs.claimId) }
}
