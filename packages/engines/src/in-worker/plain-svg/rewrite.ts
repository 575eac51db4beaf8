// Writes a styled picture out again, with each element's style on the element and its labels as SVG text.
import { type Colour, readColour } from '@crossdeck/ir/internal'
import { serializeStyle } from '../../svg/css.js'
import { elementsOf, type XmlElement } from '../../svg/tree.js'
import { pixels } from '../dom/styles.js'
import { elementsIn, isStyleAttribute, type Styled } from './cascade.js'
import { labelAsSvg } from './label.js'
import { Layout } from './layout.js'
import { paintOf, svgElement } from './marks.js'
import { asRgb } from './values.js'

const OPACITIES = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
  'flood-color': 'flood-opacity',
}
/** Properties that SVG 1.1 also has as attributes, which is the form that most programs read. */
const PRESENTATION =
  /^(?:fill|stroke|(?:stop|flood|lighting|marker|clip)-|(?:font-(?:size|family|weight|style)|color|opacity|display|visibility|mask|text-anchor|dominant-baseline)$)/
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height)$/
const ONLY_FOR_PAGES =
  /^(?:cursor|pointer-events|animation|transition|background|padding|margin|border|position|z-index|text-align|line-height|max-|color-scheme)/
/** draw.io keeps its own source in `content`. */
const UNUSED_ATTRIBUTE = /^(?:style|content|data-.*|requiredFeatures|requiredExtensions)$/
const NEEDS_BROWSER = /^(?:iframe|video|canvas|object|embed|input|select|math)$/

/** Illustrator keeps private data in a `foreignObject` that asks for an extension, and that no other program shows. */
const isSupported = ({ attributes: { requiredExtensions } }: XmlElement) =>
  requiredExtensions === undefined || requiredExtensions.endsWith('/1999/xhtml')

export const isLabel = (element: XmlElement): boolean => element.name === 'foreignObject' && isSupported(element)

const colourOf = ({ style }: Styled, paint: string): Colour | undefined =>
  style.has(paint) ? readColour(asRgb(style.get(paint) ?? '') ?? '') : undefined

/** SVG 1.1 has no alpha in a colour, so that goes into the opacity. */
function opacityOf(node: Styled, paint: string, opacity: string): number {
  const given = node.style.get(opacity) ?? '1'
  return (colourOf(node, paint)?.alpha ?? 1) * pixels(given, 1)
}

function attributesOf(node: Styled, parent: Styled | undefined): Record<string, string> {
  const own = new Map([...node.own].filter(([property]) => !ONLY_FOR_PAGES.test(property)))
  for (const [paint, opacity] of Object.entries(OPACITIES)) {
    const colour = own.has(paint) && colourOf(node, paint)
    if (colour) own.set(paint, colour.hex)
    const inAll = opacityOf(node, paint, opacity)
    if (own.has(opacity) || inAll !== (parent ? opacityOf(parent, paint, opacity) : 1))
      own.set(opacity, String(+inAll.toFixed(3)))
  }
  const written = node.element.attributes
  const attributes = Object.fromEntries(
    Object.entries(written).filter(([name, value]) => !UNUSED_ATTRIBUTE.test(name) && !isStyleAttribute(name, value)),
  )
  const isShape = /^(?:rect|circle|ellipse|image)$/.test(node.element.name)
  for (const [property, value] of own) {
    const isGeometry = isShape && GEOMETRY.test(property) && /^-?[\d.]/.test(value)
    if (!PRESENTATION.test(property) && !isGeometry && !isStyleAttribute(property, written[property] ?? '')) continue
    attributes[property] = value
    own.delete(property)
  }
  return own.size > 0 ? { ...attributes, style: serializeStyle(own) } : attributes
}

function viewOf({ attributes }: XmlElement): { x: number; y: number; width: number; height: number } {
  const [x = 0, y = 0, width = pixels(attributes.width, 16), height = pixels(attributes.height, 16)] =
    attributes.viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? []
  return { x, y, width, height }
}

/** `leftOut` names the HTML elements that SVG has nothing for. */
export function rewrite(root: Styled): { svg: XmlElement; leftOut: string[] } {
  const view = viewOf(root.element)
  const leftOut = new Set<string>()
  let instances = 0
  const layout = new Layout((picture) => {
    const { name, attributes } = picture.element
    if (name === 'svg') return written(picture)
    if (attributes.src?.startsWith('data:')) return svgElement('image', { 'xlink:href': attributes.src })
    leftOut.add(name)
    return svgElement('g', {})
  })

  function written(node: Styled, parent?: Styled): XmlElement {
    const { element } = node
    const attributes = attributesOf(node, parent)
    if (element.name === 'foreignObject') {
      if (!isLabel(element)) return svgElement('g', {})
      for (const { name } of elementsOf(element)) if (NEEDS_BROWSER.test(name)) leftOut.add(name)
      const kept = Object.entries(attributes).filter(([name]) => !GEOMETRY.test(name))
      return svgElement('g', Object.fromEntries(kept), [labelAsSvg(node, view, layout)])
    }
    if (node.instance) {
      const copy = written(node.instance, node)
      copy.attributes.id += `-instance-${++instances}`
      const use = svgElement('use', { ...attributes, href: undefined, 'xlink:href': `#${copy.attributes.id}` })
      return svgElement('g', {}, [svgElement('defs', {}, [copy]), use])
    }
    // A browser takes the label, and not what draw.io has beside it for other programs: a shortened text, or a notice.
    const isForBrowsers = ({ element: each }: Styled) =>
      each.name === 'foreignObject' || 'requiredFeatures' in each.attributes
    if (element.name === 'switch' && elementsIn(node).some(isForBrowsers)) {
      const chosen = elementsIn(node).find((each) => isSupported(each.element))
      return svgElement('g', attributes, chosen ? [written(chosen, node)] : [])
    }
    const children = node.children.flatMap((child): XmlElement['children'] =>
      typeof child === 'string' ? [child] : child.element.name === 'style' ? [] : [written(child, node)],
    )
    return { name: element.name, attributes, children }
  }

  const svg = written(root)
  const ground = paintOf(root, 'background-color')
  if (ground) svg.children.unshift(svgElement('rect', { ...view, stroke: 'none', ...ground }))
  Object.assign(svg.attributes, { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' })
  return { svg, leftOut: [...leftOut] }
}
