import { CrossdeckError, type Deck, type RenderContext } from '@crossdeck/ir'
import { hasChart } from '@crossdeck/ir/internal'
import { at, type Design, designIn, listedIn, Package, type Xml } from '@crossdeck/office/internal'
import { loadTheme, plainTheme, type Theme } from '@crossdeck/theme'
import { chartColoursOf } from '@crossdeck/theme/internal'
import { type Choices, chooseLayouts, suitsContent } from './choice.js'
import { clean } from './clean.js'
import { usesIn } from './evidence.js'
import { layoutReader, type SlideLayout } from './layouts.js'
import { addLayout, addTextStyles, numberPlaceholders, promoteHeading } from './mend.js'
import { HEIGHT, LAYOUT_NAMES } from './own/layouts.js'
import { ownTemplate } from './own/package.js'
import { suitsCover } from './scores.js'

/** A presentation without slides, and what laying some out needs to know of it. */
export interface Template {
  parts: Package
  main: string
  presentation: Xml
  width: number
  height: number
  layouts: SlideLayout[]
  choices: Choices
  /** What it was made from. For someone else's template, the plain theme decides what that leaves open. */
  theme: Theme
  isOwn: boolean
  /** Our own theme's accents are those of charts, and not those of code. */
  hasChartAccents?: boolean
}

const layoutPathsIn = ({ parts, masters }: Design) =>
  masters.flatMap(([masterPath, master]) =>
    listedIn(at(master, 'p:sldLayoutIdLst'), parts, masterPath, 'slideLayout').map((path) => ({ path, masterPath })),
  )

async function layoutsOf(design: Design, context: RenderContext): Promise<SlideLayout[]> {
  const read = layoutReader(design.parts, design.slide, context)
  const layouts = await Promise.all(layoutPathsIn(design).map(({ path, masterPath }) => read(path, masterPath)))
  return layouts.filter((layout) => layout !== undefined)
}

async function openOwn(deck: Deck, context: RenderContext): Promise<Template> {
  const theme = await loadTheme(deck, context)
  for (const { files, office } of new Set(Object.values(theme.fonts)))
    if (files?.length)
      context.note(`a PowerPoint file holds no fonts, so ${office} must be installed where it is shown`)
  const width = Math.round(HEIGHT * (deck.settings.aspect ?? 16 / 9))
  const chartColours = hasChart(deck) ? chartColoursOf(theme) : undefined
  const design = designIn(
    ownTemplate({ theme, width, isMirrored: deck.meta.direction === 'rtl', chartColours }),
  ) as Design
  const layouts = await layoutsOf(design, context)
  const choices = Object.entries(LAYOUT_NAMES).map(([purpose, wanted]) => [
    purpose,
    { layout: layouts.find(({ name }) => name === wanted), reason: "it is the theme's own for that" },
  ])
  return {
    ...design,
    layouts,
    choices: Object.fromEntries(choices),
    theme,
    isOwn: true,
    hasChartAccents: chartColours !== undefined,
  }
}

async function adopt(design: Design, context: RenderContext): Promise<Template | undefined> {
  const { parts, main, presentation, masters, slide } = design
  const uses = usesIn(parts, main, presentation)
  clean(parts, main, presentation)
  for (const [path, master] of masters) addTextStyles(parts, path, master)
  for (const { path } of layoutPathsIn(design)) numberPlaceholders(parts, path)
  let layouts = await layoutsOf(design, context)
  if (!layouts.some(suitsContent)) {
    for (const layout of layouts) promoteHeading(parts, layout)
    layouts = await layoutsOf(design, context)
  }
  const lacking = [
    ...(layouts.some(suitsContent) ? [] : ['obj' as const]),
    ...(layouts.some(suitsCover) ? [] : ['title' as const]),
  ]
  for (const type of lacking) addLayout(type, parts, masters, presentation, slide)
  if (lacking.length > 0) layouts = await layoutsOf(design, context)
  const choices = chooseLayouts(layouts, uses)
  return choices && { ...design, layouts, choices, theme: plainTheme(), isOwn: false }
}

/** The template that the deck names, or else our own. */
export async function openTemplate(deck: Deck, context: RenderContext): Promise<Template> {
  const source = deck.attributes['pptx-template']
  if (!source) return openOwn(deck, context)
  const refuse = (reason: string, cause?: unknown) =>
    new CrossdeckError('invalid-option', `cannot use the template: ${reason}`, {
      position: deck.attributePositions?.['pptx-template'],
      cause,
    })
  const notAPresentation = `${source} is not a PowerPoint presentation with layouts; save it as .pptx or .potx, without a password`
  const file = context.files.open(source)
  if ('problem' in file) throw refuse(file.problem)
  const parts = Package.read(file.bytes(), ({ kind, detail, cause }) =>
    refuse(kind === 'too-large' ? `${source} is too large: ${detail}` : notAPresentation, cause),
  )
  const design = designIn(parts)
  if (!design) throw refuse(notAPresentation)
  if (design.presentation.attributes.conformance === 'strict')
    throw refuse(`${source} is saved as Strict Open XML; save it as an ordinary .pptx or .potx`)
  const template = await adopt(design, context)
  if (!template)
    throw refuse(`${source} has no layout with a title and room for text; add one in the slide master view`)
  if (deck.settings.brand) context.note("the template's colours and fonts are used, and not the deck's brand")
  return template
}
