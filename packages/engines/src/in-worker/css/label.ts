import type { Size } from '../../jobs/picture.js'
import type { XmlElement } from '../../svg/tree.js'
import { elementsIn, lengthOf, type Styled } from './cascade.js'
import type { Layout } from './layout.js'
import { moved, shareBefore, svgElement } from './marks.js'

/** HTML takes none of this from the shapes around it. */
const UNPAINTED = { stroke: 'none', 'fill-opacity': '1', 'dominant-baseline': 'auto' }
/** How much wider or narrower a text can be in another font. */
const FONTS_DIFFER = 0.3

/** The SVG that shows what a `foreignObject` would, in a picture of some size. */
export function labelAsSvg(label: Styled, picture: Size, layout: Layout): XmlElement {
  const { attributes } = label
  const placed = { ...label, style: new Map([...Object.entries(attributes), ...label.own]) }
  const x = lengthOf(placed, 'x', picture.width) ?? 0
  const y = lengthOf(placed, 'y', picture.height) ?? 0
  const width = lengthOf(placed, 'width', picture.width) ?? 0
  const height = lengthOf(placed, 'height', picture.height) ?? 0
  const isSeen = (width > 0 && height > 0) || (label.own.get('overflow') ?? attributes.overflow) === 'visible'
  if (!isSeen) return svgElement('g', {})
  const laid = layout.content(label, { width, height })

  // Mermaid fits the room to the text, in a font that we may not have.
  const [only, second] = elementsIn(label)
  const display = second ? '' : (only?.style.get('display') ?? '')
  const startsLeft =
    display.startsWith('table') || (display === 'inline-block' && !shareBefore(label.style.get('text-align')))
  const isFitted = startsLeft && Math.abs(width - laid.width) < FONTS_DIFFER * width
  const marks = moved(laid.marks, x + (isFitted ? (width - laid.width) / 2 : 0), y)
  return svgElement(
    'g',
    UNPAINTED,
    marks.map(({ x, y, element }) => svgElement(element.name, { ...element.attributes, x, y }, element.children)),
  )
}
