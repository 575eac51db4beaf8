import templateCss from 'embed:./template.css'
import { type Content, type Renderer, script, style, stylesheetThatNeverBlocks } from '@crossdeck/html'
import {
  CrossdeckError,
  type Deck,
  type Definitions,
  isUrl,
  type RenderContext,
  type SourceFiles,
  suggest,
} from '@crossdeck/ir'

const FORK_SCRIPT = 'core/dzslides.js'
const TEMPLATE = 'template.html'
const ASPECTS = ['4-3', '16-10', '16-9']

export const describeAttributes = (): Definitions => ({
  dzslidesdir: { about: 'The folder of your copy of DZSlides.', path: 'file' },
  'dzslides-style': { about: "One of the styles in that copy's `themes/style`." },
  'dzslides-transition': { about: "One of the transitions in that copy's `themes/transition`." },
  'dzslides-aspect': { about: "The shape of the slides under DZSlides' own theme.", values: ASPECTS },
  'dzslides-fonts': { about: 'The query for Google Fonts, under that look.' },
  'dzslides-highlight': { about: "One of highlight.js's themes, under that look." },
})

/** An unmodified copy of DZSlides, of any generation. */
export interface Upstream {
  /** The fork has its core in files of its own, themes, and notes in `details`. */
  isFork: boolean
  aspectClass: string
  styles(renderer: Renderer): Content
  script(renderer: Renderer): Content
}

/** The folder or URL of the author's DZSlides: the one that is named, or a `dzslides` beside the source. */
export function findUpstream(deck: Deck, files: SourceFiles): string | undefined {
  const named = deck.attributes.dzslidesdir?.replace(/(?<=.)\/$/, '')
  return (
    named ||
    ([FORK_SCRIPT, TEMPLATE].some((file) => !('problem' in files.open(`dzslides/${file}`))) ? 'dzslides' : undefined)
  )
}

export function loadUpstream(folder: string, deck: Deck, context: RenderContext): Upstream {
  const aspect = readAspect(deck, context)
  // A template would have to be downloaded and taken apart, so a URL must be the fork's.
  if (isUrl(folder) || !('problem' in context.files.open(`${folder}/${FORK_SCRIPT}`)))
    return fork(folder, aspect, deck, context)

  const template = context.files.open(`${folder}/${TEMPLATE}`)
  const [page = '', core] = 'problem' in template ? [] : template.text().split(/dzslides core/i)
  if (core?.includes('Dz.init')) return fromTemplate(page, core, aspect, deck, context)
  const problem =
    'problem' in template
      ? `it has neither ${TEMPLATE} nor ${FORK_SCRIPT} (${template.problem})`
      : `its ${TEMPLATE} has no "dzslides core"`
  const message = `"${folder}" is not a copy of DZSlides: ${problem}. Correct :dzslidesdir:, or pass -a dzslidesdir! to use the built-in player`
  throw new CrossdeckError('invalid-runtime', message, { position: deck.attributePositions?.dzslidesdir })
}

function readAspect(deck: Deck, context: RenderContext): string {
  const aspect = deck.attributes['dzslides-aspect']?.replace(':', '-') ?? '4-3'
  if (ASPECTS.includes(aspect)) return aspect
  context.warn(
    'invalid-value',
    `"${aspect}" is not a value of :dzslides-aspect:; ${suggest(aspect, ASPECTS)}`,
    deck.attributePositions?.['dzslides-aspect'],
  )
  return '4-3'
}

const layerFor = ({ look }: RenderContext) => (look === 'framework' ? undefined : 'framework')

function webFonts({ attributes }: Deck, { look }: RenderContext): Content {
  const fonts = attributes['dzslides-fonts']
  return look === 'framework' && fonts && stylesheetThatNeverBlocks(`https://fonts.googleapis.com/css?${fonts}`)
}

function fork(folder: string, aspect: string, deck: Deck, context: RenderContext): Upstream {
  const position = deck.attributePositions?.dzslidesdir
  const theme = (kind: string, fallback: string) => {
    const wanted = deck.attributes[`dzslides-${kind}`] || fallback
    const present = context.files
      .list(`${folder}/themes/${kind}`)
      .flatMap((file) => /^(.*)\.css$/.exec(file)?.[1] ?? [])
    if (isUrl(folder) || present.includes(wanted)) return `themes/${kind}/${wanted}.css`
    context.warn(
      'invalid-value',
      `${folder}/themes/${kind} has no ${wanted}.css; ${suggest(wanted, present)}`,
      deck.attributePositions?.[`dzslides-${kind}`],
    )
    return `themes/${kind}/${fallback}.css`
  }
  const core = 'core/dzslides.css'
  const stylesheets =
    context.look === 'framework' ? [theme('style', 'default'), core, theme('transition', 'horizontal-slide')] : [core]
  return {
    isFork: true,
    aspectClass: `aspect-${aspect}`,
    styles: ({ assets }) => [
      webFonts(deck, context),
      stylesheets.map((file) => assets.stylesheet(`${folder}/${file}`, { position, layer: layerFor(context) })),
    ],
    script: ({ assets }) => assets.script(`${folder}/${FORK_SCRIPT}`, position),
  }
}

/** The original is one page: sample slides with their style, and after a comment, the core's style and scripts. */
function fromTemplate(page: string, core: string, aspect: string, deck: Deck, context: RenderContext): Upstream {
  const contents = (tag: string, markup: string) =>
    [...markup.matchAll(new RegExp(`<${tag}>([\\s\\S]*?)</${tag}>`, 'g'))].map(([, text]) => text).join('\n')
  const isOwnLook = context.look === 'framework'
  const forkOnly = ['dzslides-style', 'dzslides-transition'].find((name) => name in deck.attributes)
  if (isOwnLook && forkOnly) {
    const message = `:${forkOnly}: needs the themes of mojavelinux/dzslides, and this copy of DZSlides has only its template's style`
    context.warn('needs-framework', message, deck.attributePositions?.[forkOnly])
  }
  const [across = 4, down = 3] = aspect.split('-').map(Number)
  const height = (800 * down) / across
  const ownLook = `${contents('style', page)}${contents('style', core)}${templateCss}html:not(.view) body{height:${height}px;margin-top:${-height / 2}px}`
  return {
    isFork: false,
    aspectClass: `aspect-${aspect}`,
    styles: () => [webFonts(deck, context), style(isOwnLook ? ownLook : contents('style', core), layerFor(context))],
    script: () => script(contents('script', core)),
  }
}
