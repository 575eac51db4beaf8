// Writes a styled picture out again, with each element's style on the element and its labels as SVG text.
import { serializeStyle } from '../../svg/css.js'
import { PART } from '../../svg/parts.js'
import type { XmlElement } from '../../svg/tree.js'
import { colourOf, elementsIn, lineageOf, type Styled, styled, treeOf } from '../css/cascade.js'
import { isStyleAttribute } from '../css/defaults.js'
import { labelAsSvg } from '../css/label.js'
import { Layout } from '../css/layout.js'
import { svgElement } from '../css/marks.js'
import { TRANSFORM_PROPERTIES } from '../css/transforms.js'
import { pixels } from '../css/values.js'
import { cssTransformOf, viewOf } from '../dom/geometry.js'

const OPACITIES = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
  'flood-color': 'flood-opacity',
}
/** Properties that SVG 1.1 also has as attributes, which is the form that most programs read. */
const PRESENTATION =
  /^(?:fill|stroke|(?:stop|flood|lighting|marker|clip)-|(?:font-(?:size|family|weight|style)|opacity|display|visibility|mask|text-anchor|(?:dominant|alignment)-baseline)$)/
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height)$/
/** `color` has gone into the paints that take it. */
const ONLY_FOR_PAGES =
  /^(?:cursor|pointer-events|animation|transition|background|padding|margin|border|position|z-index|text-align|line-height|max-|color)/
/** draw.io keeps its own source in `content`. */
const UNUSED_ATTRIBUTE = /^(?:style|content|data-.*|requiredFeatures|requiredExtensions)$/
const NEEDS_BROWSER = /^(?:iframe|video|canvas|object|embed|input|select|math)$/

/** Illustrator keeps private data in a `foreignObject` that asks for an extension, and that no other program shows. */
const isSupported = ({ attributes: { requiredExtensions } }: Pick<XmlElement, 'attributes'>) =>
  requiredExtensions === undefined || requiredExtensions.endsWith('/1999/xhtml')

export const isLabel = (element: Omit<XmlElement, 'children'>): boolean =>
  element.name === 'foreignObject' && isSupported(element)

/** SVG 1.1 has no alpha in a colour, so that goes into the opacity. */
function opacityOf(node: Styled, paint: string, opacity: string): number {
  const given = node.style.get(opacity) ?? '1'
  return (colourOf(node, paint)?.alpha ?? 1) * pixels(given, 1)
}

function attributesOf(node: Styled, parent: Styled | undefined): Record<string, string> {
  const own = new Map([...node.own].filter(([property]) => !ONLY_FOR_PAGES.test(property)))
  for (const [paint, opacity] of Object.entries(OPACITIES)) {
    const hex = colourOf(node, paint)?.hex
    if (hex && (own.has(paint) || hex !== (parent && colourOf(parent, paint)?.hex))) own.set(paint, hex)
    const inAll = opacityOf(node, paint, opacity)
    if (own.has(opacity) || inAll !== (parent ? opacityOf(parent, paint, opacity) : 1))
      own.set(opacity, String(+inAll.toFixed(3)))
  }
  const written = node.attributes
  const isKept = (name: string, value: string) =>
    name === PART || !(UNUSED_ATTRIBUTE.test(name) || isStyleAttribute(name, value))
  const attributes = Object.fromEntries(Object.entries(written).filter(([name, value]) => isKept(name, value)))
  // An outermost `svg` is a box in a page, and no shape.
  const transform = parent && cssTransformOf(node)
  if (transform !== undefined) {
    for (const property of TRANSFORM_PROPERTIES) {
      own.delete(property)
      delete attributes[property]
    }
    if (transform) attributes.transform = transform
  }
  const isShape = /^(?:rect|circle|ellipse|image)$/.test(node.name)
  for (const [property, value] of own) {
    const isGeometry = isShape && GEOMETRY.test(property) && /^-?[\d.]/.test(value)
    // In a web page, the page's own rules would win over an attribute.
    const isPresentation = !node.page.isWeb && PRESENTATION.test(property)
    const wasAttribute = property in written && !(property in attributes)
    if (!isPresentation && !isGeometry && !wasAttribute) continue
    attributes[property] = value
    own.delete(property)
  }
  return own.size > 0 ? { ...attributes, style: serializeStyle(own) } : attributes
}

/** What a `use` shows, if its variables or its colour may give that another style here than where it is defined. */
function instanceOf(use: Styled, root: Styled, targets: Map<string, Element>): Styled | undefined {
  if (use.variable === root.variable && use.style.get('color') === root.style.get('color')) return undefined
  const target = targets.get(use.attributes.href ?? use.attributes['xlink:href'] ?? '')
  const isCircle = lineageOf(use).some(({ element }) => element === target)
  return target && !isCircle ? styled(target, use.page, use) : undefined
}

/** `leftOut` names the HTML elements that SVG has nothing for. */
export function rewrite(root: Styled): { svg: XmlElement; leftOut: string[] } {
  const view = viewOf(root)
  const targets = new Map(treeOf(root).map(({ attributes, element }) => [`#${attributes.id}`, element]))
  const leftOut = new Set<string>()
  let instances = 0
  const layout = new Layout((picture) => {
    const { name, attributes } = picture
    if (name === 'svg') {
      const svg = written(picture)
      // That is the style of its box, which has been laid out.
      delete svg.attributes.style
      return svg
    }
    if (attributes.src?.startsWith('data:')) return svgElement('image', { 'xlink:href': attributes.src })
    leftOut.add(name)
    return svgElement('g', {})
  })

  function written(node: Styled, parent?: Styled): XmlElement {
    const attributes = attributesOf(node, parent)
    if (node.name === 'foreignObject') {
      if (!isLabel(node)) return svgElement('g', {})
      for (const { name } of treeOf(node)) if (NEEDS_BROWSER.test(name)) leftOut.add(name)
      const kept = Object.entries(attributes).filter(([name]) => !GEOMETRY.test(name))
      return svgElement('g', Object.fromEntries(kept), [labelAsSvg(node, view, layout)])
    }
    const instance = node.name === 'use' && instanceOf(node, root, targets)
    if (instance) {
      const copy = written(instance, node)
      copy.attributes.id += `-instance-${++instances}`
      const use = svgElement('use', { ...attributes, href: undefined, 'xlink:href': `#${copy.attributes.id}` })
      return svgElement('g', {}, [svgElement('defs', {}, [copy]), use])
    }
    // A browser takes the label, and not what draw.io has beside it for other programs: a shortened text, or a notice.
    const isForBrowsers = (each: Styled) => each.name === 'foreignObject' || 'requiredFeatures' in each.attributes
    if (node.name === 'switch' && elementsIn(node).some(isForBrowsers)) {
      const chosen = elementsIn(node).find(isSupported)
      return svgElement('g', attributes, chosen ? [written(chosen, node)] : [])
    }
    const children = node.children.flatMap((child): XmlElement['children'] =>
      typeof child === 'string' ? [child] : child.name === 'style' ? [] : [written(child, node)],
    )
    return { name: node.name, attributes, children }
  }

  return { svg: written(root), leftOut: [...leftOut] }
}
