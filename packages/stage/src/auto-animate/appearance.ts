import { type Box, boxesIn } from '../fit/pieces.js'
import { PICTURE, TEXT } from './content.js'

export interface Size {
  width: number
  height: number
}

/** How an element looks at one moment. Lengths are in the slide's pixels, however the element or the stage is scaled. */
export interface Appearance {
  /** The slide's pixels for one of the element's own. */
  unit: number
  /** What is compared to scale it: the size of its letters, or the drawn width of a picture. */
  magnitude: number
  /** Of its border box. */
  size: Size
  /** Of what can be seen, which for plain text is less than its box. */
  seen: Box
  /** Its box can be seen, by a background, a border or a shadow. */
  hasGround: boolean
  /** Computed values, with lengths in the element's own pixels. */
  styles: Record<string, string>
}

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const
const GLIDING = [
  ...(['color', 'backgroundColor', 'opacity', 'letterSpacing', 'outlineColor', 'outlineOffset'] as const),
  ...SIDES.flatMap((side) => [`padding${side}`, `border${side}Width`, `border${side}Color`] as const),
  ...CORNERS.map((corner) => `border${corner}Radius` as const),
]

const pixels = (length: string) => Number.parseFloat(length) || 0

export const sizeOf = ({ left, top, right, bottom }: Box): Size => ({ width: right - left, height: bottom - top })

export const zoomOf = (element: Element): number => pixels(getComputedStyle(element).zoom) || 1

/** Fitting scales and zooms parts of a slide, and so may an author. */
export function unitOf(element: Element | null, slide: Element): number {
  if (!element || element === slide) return 1
  const { scale, transform } = getComputedStyle(element)
  const { a, b } = new DOMMatrix(transform)
  return (pixels(scale) || 1) * (Math.hypot(a, b) || 1) * zoomOf(element) * unitOf(element.parentElement, slide)
}

/** Unlike its rectangle, this is right for an element that is turned. */
function borderBoxOf(style: CSSStyleDeclaration): Size {
  const edge = (side: (typeof SIDES)[number]) =>
    style.boxSizing === 'border-box' ? 0 : pixels(style[`padding${side}`]) + pixels(style[`border${side}Width`])
  return {
    width: pixels(style.width) + edge('Left') + edge('Right'),
    height: pixels(style.height) + edge('Top') + edge('Bottom'),
  }
}

const hasGround = (style: CSSStyleDeclaration) =>
  style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
  [style.backgroundImage, style.boxShadow, style.outlineStyle].some((value) => value !== 'none') ||
  SIDES.some((side) => pixels(style[`border${side}Width`]) > 0)

/** A picture keeps its proportions in a box that has others. */
function drawnWidth(picture: Element, { width, height }: Size): number {
  let aspect = 0
  if (picture instanceof HTMLImageElement) aspect = picture.naturalWidth / picture.naturalHeight
  if (picture instanceof SVGSVGElement && picture.hasAttribute('viewBox'))
    aspect = picture.viewBox.baseVal.width / picture.viewBox.baseVal.height
  return aspect ? Math.min(width, height * aspect) : width
}

function seenOf(element: Element, slide: HTMLElement, isPlainText: boolean): Box {
  const range = new Range()
  range.selectNodeContents(element)
  const text = isPlainText && element.textContent.trim() !== '' && range.getBoundingClientRect()
  return boxesIn(slide)(text || element.getBoundingClientRect())
}

/** Nothing for an element that is not laid out. */
export function appearanceOf(element: Element, slide: HTMLElement): Appearance | undefined {
  if (element.getClientRects().length === 0) return undefined
  const style = getComputedStyle(element)
  const unit = unitOf(element, slide)
  const own = borderBoxOf(style)
  const size = { width: own.width * unit, height: own.height * unit }
  const isGround = hasGround(style)
  return {
    unit,
    magnitude: element.matches(PICTURE) ? drawnWidth(element, size) : pixels(style.fontSize) * unit,
    size,
    seen: seenOf(element, slide, !isGround && element.matches(TEXT)),
    hasGround: isGround,
    styles: Object.fromEntries(GLIDING.map((name) => [name, style[name]])),
  }
}
