// Between the engines' document and the plain tree that the rest of crossdeck works on.
import { serializeStyle } from '../../svg/css.js'
import type { XmlElement } from '../../svg/tree.js'
import { declaredStyle, inheritedValue } from './styles.js'

/** What only a page with a pointer, or the engine's own HTML, has a use for. Blending assumes a white page. */
const NOT_FOR_DRAWING =
  /^(?:--|cursor|pointer-events|animation|transition|background|padding|margin|border|position|z-index|text-align|line-height|max-width|white-space|mix-blend-mode)/

/** linkedom's HTML parser makes these lower case, which SVG does not know. */
const SPELLINGS = new Map(
  `clipPath linearGradient radialGradient textPath foreignObject feBlend feColorMatrix feComposite feDropShadow feFlood
  feGaussianBlur feMerge feMergeNode feOffset`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
)

/** Gives each element its whole style inline, and takes the stylesheets out. */
export function inlineStyles(root: Element): void {
  const styles = [root, ...root.querySelectorAll('*')].map((element) => [element, declaredStyle(element)] as const)
  for (const [element, style] of styles)
    for (const property of ['fill', 'stroke'])
      if ((style.get(property) ?? element.getAttribute(property))?.toLowerCase() === 'currentcolor')
        style.set(property, inheritedValue(element, property) ?? '')
  for (const [element, style] of styles)
    element.setAttribute('style', serializeStyle([...style].filter(([property]) => !NOT_FOR_DRAWING.test(property))))
  for (const sheet of root.querySelectorAll('style')) sheet.remove()
}

export function toTree(element: Element): XmlElement {
  const attributes = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, String(value)]))
  const children = [...element.childNodes].flatMap((child): XmlElement['children'] => {
    if (child.nodeType === child.TEXT_NODE) return [child.textContent ?? '']
    return child.nodeType === child.ELEMENT_NODE ? [toTree(child as Element)] : []
  })
  return { name: SPELLINGS.get(element.localName) ?? element.localName, attributes, children }
}

export function fromTree({ name, attributes, children }: XmlElement): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name)
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value)
  element.append(...children.map((child) => (typeof child === 'string' ? child : fromTree(child))))
  return element
}
