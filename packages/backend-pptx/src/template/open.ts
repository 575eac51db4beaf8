import { readColour } from '@crossdeck/engines'
import { CrossdeckError, type Deck, type RenderContext } from '@crossdeck/ir'
import { loadTheme, plainTheme, type Theme } from '@crossdeck/theme'
import type { SlideLayout } from '../model.js'
import { Package } from '../package.js'
import { at, childrenOf, EMU_PER_PIXEL, type Xml } from '../xml.js'
import { addContentLayout, freeLayoutId } from './content-layout.js'
import { readLayout, suitsContent } from './layouts.js'
import { ownTemplate } from './own.js'
import { HEIGHT } from './own-layouts.js'
import { colourMap } from './own-theme.js'

/** A presentation without slides, and what laying some out needs to know of it. */
export interface Template {
  parts: Package
  main: string
  presentation: Xml
  width: number
  height: number
  layouts: [SlideLayout, ...SlideLayout[]]
  /** What the names that slides use, such as `tx1`, stand for in the theme. */
  colourMap: Record<string, string>
  /** A colour of the theme as `#rrggbb`, for pictures, which cannot follow it. */
  hexOf(name: string): string
  /** Text is measured in Arial. Another font gets this much more room. */
  fontWidth: number
  titleFontWidth: number
  /** What it was made from. For someone else's template, the plain theme decides what that leaves open. */
  theme: Theme
  isOwn: boolean
}

const NO_WIDER_THAN_ARIAL = /^(?:Arial|Helvetica|Liberation Sans|Calibri|Aptos|Times)/
const widthOf = (font: string) => (/Narrow|Condensed/.test(font) ? 0.85 : NO_WIDER_THAN_ARIAL.test(font) ? 1 : 1.14)
/** What belongs to the template's own slides, or to its life as another file. */
const NOT_TAKEN = [
  'slide',
  'core-properties',
  'extended-properties',
  'thumbnail',
  'vbaProject',
  'viewProps',
  'commentAuthors',
  'changesInfo',
  'revisionInfo',
]

function read(parts: Package, own: Theme | undefined): Template | undefined {
  const main = parts.related('', 'officeDocument')[0]?.target ?? ''
  const presentation = parts.xml(main, 'p:presentation')
  const masters = childrenOf(at(presentation, 'p:sldMasterIdLst')).flatMap(({ attributes }) => {
    const path = parts.related(main, 'slideMaster').find(({ id }) => id === attributes['r:id'])?.target ?? ''
    const master = parts.xml(path, 'p:sldMaster')
    return master ? { path, master } : []
  })
  const [first, ...others] = masters.flatMap(({ path, master }) =>
    parts.related(path, 'slideLayout').flatMap(({ target }) => {
      const layout = parts.xml(target, 'p:sldLayout')
      return layout ? readLayout(target, layout, master) : []
    }),
  )
  if (!presentation || !first) return undefined
  parts.drop(NOT_TAKEN)
  if (masters[0] && ![first, ...others].some(suitsContent)) {
    const { path, master } = masters[0]
    const id = freeLayoutId(
      presentation,
      masters.map((each) => each.master),
    )
    others.push(readLayout(...addContentLayout(parts, path, master, id), master))
  }

  const theme = at(parts.xml(parts.related(masters[0]?.path ?? '', 'theme')[0]?.target, 'a:theme'), 'a:themeElements')
  const map = at(masters[0]?.master, 'p:clrMap')?.attributes ?? colourMap('light')
  const { cx = '9144000', cy = '6858000' } = at(presentation, 'p:sldSz')?.attributes ?? {}
  const [titleFont = '', bodyFont = ''] = ['a:majorFont', 'a:minorFont'].map(
    (name) => at(theme, 'a:fontScheme', name, 'a:latin')?.attributes.typeface ?? '',
  )
  return {
    parts,
    main,
    presentation,
    width: Number(cx) / EMU_PER_PIXEL,
    height: Number(cy) / EMU_PER_PIXEL,
    layouts: [first, ...others],
    colourMap: map,
    hexOf(name) {
      const { lastClr, val } = childrenOf(at(theme, 'a:clrScheme', `a:${map[name] ?? name}`))[0]?.attributes ?? {}
      return readColour(name.startsWith('#') ? name : `#${lastClr ?? val}`)?.hex ?? '#808080'
    },
    fontWidth: widthOf(bodyFont),
    titleFontWidth: widthOf(titleFont),
    theme: own ?? plainTheme(),
    isOwn: own !== undefined,
  }
}

/** The template that the deck names, or else our own. */
export async function openTemplate(deck: Deck, context: RenderContext): Promise<Template> {
  const source = deck.attributes['pptx-template']
  const refuse = (reason: string, cause?: unknown) =>
    new CrossdeckError('invalid-option', `cannot use the template: ${reason}`, {
      position: deck.attributePositions?.['pptx-template'],
      cause,
    })
  const notAPresentation = `${source} is not a PowerPoint presentation with layouts; save it as .pptx or .potx, without a password`
  const file = source ? context.files.open(source) : undefined
  if (file && 'problem' in file) throw refuse(file.problem)
  if (file && deck.settings.brand) context.note("the template's colours and fonts are used, and not the deck's brand")
  const theme = file ? undefined : await loadTheme(deck, context)
  for (const { files, office } of new Set(Object.values(theme?.fonts ?? {})))
    if (files?.length)
      context.note(`a PowerPoint file holds no fonts, so ${office} must be installed where it is shown`)
  const canvas = {
    width: Math.round(HEIGHT * (deck.settings.aspect ?? 16 / 9)),
    isMirrored: deck.meta.direction === 'rtl',
  }
  let parts: Package
  try {
    parts = file ? Package.read(file.bytes()) : ownTemplate({ ...canvas, theme: theme ?? plainTheme() })
  } catch (error) {
    throw refuse(error instanceof RangeError ? `${source} is too large: ${error.message}` : notAPresentation, error)
  }
  const template = read(parts, theme)
  if (!template) throw refuse(notAPresentation)
  return template
}
