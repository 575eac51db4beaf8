// What a template's own slides use its layouts for.
import {
  at,
  childrenOf,
  kindOf,
  listedIn,
  type Package,
  placeholderShapesIn,
  textIn,
  type Xml,
} from '@crossdeck/office/internal'

export interface Uses {
  /** The template's first slide has it. */
  opens: boolean
  slides: number
  /** Those of them that have several paragraphs in a body. */
  texts: number
}

/** A template may be a whole talk, of which this many slides say enough. */
const MOST_SLIDES = 40

const hasText = (slide: Xml) =>
  placeholderShapesIn(slide).some(
    (shape) =>
      kindOf(shape) === 'body' &&
      childrenOf(at(shape, 'p:txBody'), 'a:p').filter((each) => textIn(each).trim()).length > 1,
  )

/** By the layouts' paths. */
export function usesIn(parts: Package, main: string, presentation: Xml): Map<string, Uses> {
  const found = new Map<string, Uses>()
  const slides = listedIn(at(presentation, 'p:sldIdLst'), parts, main, 'slide').slice(0, MOST_SLIDES)
  for (const [index, path] of slides.entries()) {
    const layout = parts.related(path, 'slideLayout')[0]?.target ?? ''
    const slide = parts.xml(path, 'p:sld')
    const uses = found.get(layout) ?? { opens: index === 0, slides: 0, texts: 0 }
    found.set(layout, {
      ...uses,
      slides: uses.slides + 1,
      texts: uses.texts + (index > 0 && slide && hasText(slide) ? 1 : 0),
    })
  }
  return found
}
