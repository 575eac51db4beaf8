import { Drawings } from '@crossdeck/engines/internal/drawings'
import { type PictureSample, Pictures } from '@crossdeck/engines/internal/pictures'
import { loadSvgTools, needsSvgTools } from '@crossdeck/engines/internal/svg'
import { Highlighter, languagesIn } from '@crossdeck/highlight/internal'
import { Icons, iconNamesIn } from '@crossdeck/icons/internal'
import { type Deck, policyOf, type RenderContext } from '@crossdeck/ir'
import { hasChart, type Words } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { loadTheme, type Theme } from '@crossdeck/theme'
import { type CssParser, hasOwnStylesheets, loadCssParser } from './assets/css-parser.js'
import { Glyphs } from './assets/glyphs.js'
import { InlineSvgs } from './assets/inline-svg.js'
import { sampleBackgrounds } from './assets/samples.js'
import type { DrawChart } from './charts/index.js'
import { type CodeThemes, loadCodeThemes } from './code-themes.js'
import { loadOwnFonts, type OwnFonts } from './theme/fonts.js'

/** The engines that one deck needs. They are loaded first, so that handlers need not wait for anything. */
export interface Tools {
  highlighter: Highlighter
  icons: Icons
  drawings: Drawings
  /** Only a deck with charts has it. */
  drawChart: DrawChart | undefined
  svgs: InlineSvgs
  glyphs: Glyphs
  theme: Theme
  fonts: OwnFonts
  codeThemes: CodeThemes
  pictures: Pictures
  samples: Map<string, PictureSample>
  parseCss: CssParser | undefined
  words: Words
}

/** Whether another's backend uses this package. It may render what it likes, and name a code theme of its own. */
export const isForeignBackend = ({ backend }: RenderContext): boolean => !/^(?:revealjs|deckjs|dzslides)$/.test(backend)

const BEYOND_LATIN = /[^\0-\xff\u2000-\u206f]/

/** Text stands in captions, labels and attributes too, so this looks at every value that may be shown. */
function goesBeyondLatin(value: unknown): boolean {
  if (typeof value === 'string') return BEYOND_LATIN.test(value)
  if (Array.isArray(value)) return value.some(goesBeyondLatin)
  if (typeof value !== 'object') return false
  for (const key in value)
    if (key !== 'type' && key !== 'position' && goesBeyondLatin(value[key as keyof object])) return true
  return false
}

/** `hasHandlers` says that plug-ins may render nodes which are not in the deck. */
export async function loadTools(
  deck: Deck,
  context: RenderContext,
  hasHandlers: boolean,
  { codeTheme: usualCodeTheme, addsStylesheets = true }: { codeTheme?: string; addsStylesheets?: boolean },
): Promise<Tools> {
  const iconNames = iconNamesIn(deck)
  const hasSvgs = needsSvgTools(deck)
  const isPortable = context.look !== 'framework'
  const isForeign = isForeignBackend(context)
  const icons = await Icons.load(hasHandlers || (isForeign && iconNames.size > 0) || iconNames)
  const codeTheme = deck.settings.codeTheme ?? (isPortable ? undefined : usualCodeTheme)
  const theme = await loadTheme(deck, context)
  // Plug-ins and drawings can bring text that is not in the deck.
  const hasOtherAlphabets = () => hasHandlers || hasSvgs || goesBeyondLatin(deck)
  const preparing = Pictures.of(deck, context, { embedsPhotos: context.assets === 'inline', isPage: true })
  const [drawings, drawChart, svgTools, pictures, samples, highlighter, fonts, codeThemes, parseCss] =
    await Promise.all([
      Drawings.of(deck, context, icons, hasHandlers || isForeign),
      hasChart(deck)
        ? import('./charts/index.js').then(({ drawCharts }) =>
            drawCharts(deck, context, theme, hasHandlers || isForeign),
          )
        : undefined,
      hasHandlers || hasSvgs ? loadSvgTools() : undefined,
      preparing,
      preparing.then((prepared) => sampleBackgrounds(deck, context, prepared)),
      Highlighter.load(hasHandlers ? 'all' : languagesIn(deck)),
      isPortable ? loadOwnFonts(theme, hasOtherAlphabets()) : new Map(),
      isForeign || codeTheme ? loadCodeThemes(isForeign ? undefined : codeTheme) : {},
      hasHandlers || addsStylesheets || hasOwnStylesheets(deck) ? loadCssParser() : undefined,
    ])
  const svgs = new InlineSvgs(deck, svgTools, policyOf(context.safe))
  return {
    highlighter,
    icons,
    drawings,
    drawChart,
    svgs,
    pictures,
    samples,
    theme,
    fonts,
    codeThemes,
    parseCss,
    words: await loadWords(deck.meta.language),
    glyphs: new Glyphs(svgs.claimId),
  }
}
