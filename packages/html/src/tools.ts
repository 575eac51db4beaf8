import {
  Drawings,
  Highlighter,
  Icons,
  loadSvgTools,
  type Memo,
  memoOf,
  needsOf,
  type PictureSample,
} from '@crossdeck/engines'
import { type Deck, policyOf, type RenderContext } from '@crossdeck/ir'
import { Glyphs } from './assets/glyphs.js'
import { InlineSvgs } from './assets/inline-svg.js'
import { sampleBackgrounds } from './assets/samples.js'
import { type CodeThemes, loadCodeThemes } from './code-themes.js'

/** The engines that one deck needs. They are loaded first, so that handlers need not wait for anything. */
export interface Tools {
  highlighter: Highlighter
  icons: Icons
  drawings: Drawings
  svgs: InlineSvgs
  glyphs: Glyphs
  memo: Memo
  /** The `@font-face` rules of the portable themes, by face. */
  fonts: Record<string, string[] | undefined>
  codeThemes: CodeThemes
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
export async function loadTools(
  deck: Deck,
  context: RenderContext,
  hasHandlers: boolean,
  usualCodeTheme?: string,
): Promise<Tools> {
  const needs = needsOf(deck)
  const isPortable = context.look !== 'framework'
  // Another's backend may render what it likes too, and name a code theme of its own.
  const isForeign = !OWN_BACKENDS.test(context.backend)
  const icons = await Icons.load(hasHandlers || (isForeign && needs.icons) || needs.iconNames)
  const codeTheme = deck.settings.codeTheme ?? (isPortable ? undefined : usualCodeTheme)
  const [drawings, svgTools, samples, highlighter, fonts, codeThemes] = await Promise.all([
    Drawings.of(needs.drawings ? deck : { ...deck, slides: [] }, context, icons, hasHandlers || isForeign),
    hasHandlers || needs.svgTools ? loadSvgTools() : undefined,
    sampleBackgrounds(deck, context),
    Highlighter.load(hasHandlers ? 'all' : needs.languages),
    isPortable ? loadFonts(deck, hasHandlers || needs.svgTools) : {},
    isForeign || codeTheme ? loadCodeThemes(isForeign ? undefined : codeTheme) : {},
  ])
  const memo = memoOf(context)
  const svgs = new InlineSvgs(deck, svgTools, policyOf(context.safe), memo)
  return { highlighter, icons, drawings, svgs, samples, fonts, codeThemes, memo, glyphs: new Glyphs(svgs.claimId) }
}
