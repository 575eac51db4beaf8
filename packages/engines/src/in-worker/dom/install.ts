// A document for engines that were written for a browser. linkedom has the tree, and our font metrics give the sizes.

import { readColour } from '@crossdeck/ir/internal'
import { parse as parseSheet } from 'cssom'
import { DOMParser, parseHTML } from 'linkedom/worker'
import { type Box, NO_BOX } from './boxes.js'
import { canvasMethods } from './canvas.js'
import { boxInDrawing, boxOf, runsIn } from './geometry.js'
import { layOutHtml } from './html-layout.js'
import { declaredStyle, textStyleOf } from './styles.js'

const { document, Element, SVGElement } = parseHTML('<!doctype html><html><head></head><body></body></html>')

// linkedom spells all names in capitals, and a browser only those of HTML.
Object.defineProperty(SVGElement.prototype, 'tagName', {
  get(this: Element) {
    return this.localName
  },
})

const isHtml = (element: Element) => /^(?:div|span|p)$/.test(element.localName)
function sizeOf(element: Element): Box {
  const { width, height } = layOutHtml(element)
  return { ...NO_BOX, width, height }
}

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
    return { ...(boxOf(this) ?? NO_BOX) }
  },
  getBoundingClientRect(this: Element) {
    const box = (isHtml(this) ? sizeOf(this) : boxInDrawing(this)) ?? NO_BOX
    return { ...box, left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height }
  },
  getComputedTextLength(this: Element) {
    return runsIn(this).reduce((length, { width }) => length + width, 0)
  },
})

const createElement = document.createElement.bind(document)
Object.assign(document, {
  createElement: (name: string) =>
    name === 'canvas' ? Object.assign(createElement(name), canvasMethods()) : createElement(name),
  createProcessingInstruction: () => document.createTextNode(''),
})

function getComputedStyle(element: Element) {
  const fontSize = `${textStyleOf(element).size}px`
  const getPropertyValue = (name: string) =>
    declaredStyle(element).get(name) ?? (name === 'font-size' ? fontSize : '0px')
  return { fontSize, getPropertyValue }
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
    supports: (_property: string, value: string) => Boolean(readColour(value)),
    escape: (name: string) => name.replace(/[^\w\u0080-\uffff-]/g, '\\$&'),
  },
  CSSStyleSheet: function CSSStyleSheet() {
    return parseSheet('')
  },
})
globalThis.addEventListener ??= () => undefined
