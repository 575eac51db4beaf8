// A document in linkedom, and the way between it and the plain tree that the rest of crossdeck works on.
import { parseHTML } from 'linkedom/worker'
import type { XmlElement } from '../../svg/tree.js'

export const window = parseHTML('<!doctype html><html><head></head><body></body></html>')

/** linkedom's HTML parser makes these lower case, which SVG does not know. */
const SPELLINGS = new Map(
  `clipPath linearGradient radialGradient textPath foreignObject feBlend feColorMatrix feComposite feDropShadow feFlood
  feGaussianBlur feMerge feMergeNode feOffset`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
)

export const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE

export const nameOf = ({ localName }: Element): string => SPELLINGS.get(localName) ?? localName

export const attributesOf = (element: Element): Record<string, string> =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, String(value)]))

/** An element's children and its text. */
export const contentOf = (element: Element): (Element | string)[] =>
  [...element.childNodes].flatMap<Element | string>((child) =>
    isElement(child) ? child : child.nodeType === child.TEXT_NODE ? (child.textContent ?? '') : [],
  )

export const toTree = (element: Element): XmlElement => ({
  name: nameOf(element),
  attributes: attributesOf(element),
  children: contentOf(element).map((child) => (typeof child === 'string' ? child : toTree(child))),
})

export function fromTree({ name, attributes, children }: XmlElement): Element {
  const element = window.document.createElementNS('http://www.w3.org/2000/svg', name)
  // linkedom puts a new attribute first.
  for (const [key, value] of Object.entries(attributes).reverse()) element.setAttribute(key, value)
  for (const child of children) element.append(typeof child === 'string' ? child : fromTree(child))
  return element
}
