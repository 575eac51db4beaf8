// A document for engines that were written for a browser. linkedom has the tree, and our font metrics give the sizes.
import { DOMParser } from 'linkedom/worker'
import { Layout } from '../css/layout.js'
import { asRgb } from '../css/values.js'
import { type Box, NO_BOX } from './boxes.js'
import { canvasMethods } from './canvas.js'
import { boxInDrawing, boxOf, runsIn } from './geometry.js'
import { inPage } from './page.js'
import { window } from './trees.js'

const { document, Element, SVGElement } = window

// linkedom spells all names in capitals, and a browser only those of HTML.
Object.defineProperty(SVGElement.prototype, 'tagName', {
  get(this: Element) {
    return this.localName
  },
})

const isHtml = (element: Element) => /^(?:div|span|p)$/.test(element.localName)
const sizeOf = (element: Element): Box => ({ ...NO_BOX, ...new Layout().sizeOf(inPage(element)) })

for (const [name, side] of [
  ['clientWidth', 'width'],
  ['clientHeight', 'height'],
] as const)
  Object.defineProperty(Element.prototype, name, {
    get(this: Element) {
      return sizeOf(this)[side]
    },
  })

Object.assign(Element.prototype, {
  getBBox(this: Element) {
    return { ...(boxOf(inPage(this)) ?? NO_BOX) }
  },
  getBoundingClientRect(this: Element) {
    const box = (isHtml(this) ? sizeOf(this) : boxInDrawing(inPage(this))) ?? NO_BOX
    return { ...box, left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height }
  },
  getComputedTextLength(this: Element) {
    return runsIn(inPage(this)).reduce((length, { width }) => length + width, 0)
  },
})

const createElement = document.createElement.bind(document)
Object.assign(document, {
  createElement: (name: string) =>
    name === 'canvas' ? Object.assign(createElement(name), canvasMethods()) : createElement(name),
  createProcessingInstruction: () => document.createTextNode(''),
})

function getComputedStyle(element: Element) {
  const { own, fontSize } = inPage(element)
  const getPropertyValue = (name: string) => (name === 'font-size' ? `${fontSize}px` : (own.get(name) ?? '0px'))
  return { fontSize: `${fontSize}px`, getPropertyValue }
}

Object.assign(globalThis, {
  window: globalThis,
  document,
  Element,
  DOMParser,
  getComputedStyle,
  screen: { availWidth: 1280 },
  // Mind maps are laid out by Cytoscape, which would go on painting frames that nobody sees.
  requestAnimationFrame: () => 0,
  Image: function Image() {
    throw new Error('a picture in a node needs a browser')
  },
  CSS: {
    supports: (_property: string, value: string) => Boolean(asRgb(value)),
    escape: (name: string) => name.replace(/[^\w\u0080-\uffff-]/g, '\\$&'),
  },
  // linkedom has this class, and does not export it.
  CSSStyleSheet: document.createElement('style').sheet?.constructor,
})
globalThis.addEventListener ??= () => undefined
