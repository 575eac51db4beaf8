// SVG and other XML as trees, and what changes them.
export { makeInert } from './inert.js'
export { numberParts, pileOf } from './marked-parts.js'
export { layerOf, markParts, wrapParts } from './parts.js'
export { loadSvgTools, needsSvgTools, type SvgTools } from './tools.js'
export { elementsOf, parseXml, replaceElements, serializeXml, writeXml, type XmlElement } from './tree.js'
