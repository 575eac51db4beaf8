import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js'
import { MathML } from '@mathjax/src/js/input/mathml.js'
import type { Formula } from '../../jobs/formula.js'
import { makeInert } from '../../svg/inert.js'
import { countParts, PART } from '../../svg/parts.js'
import { elementsOf, parseXml, replaceElements, serializeXml, type XmlElement } from '../../svg/tree.js'
import { adaptor, createDocument } from './document.js'

const document = createDocument(new MathML())
const EX = MathJaxTexFont.defaultParams.x_height ?? 0.442
/** In pixels at a size of 16. `multline` spreads over this, or over more where it is given more. */
const LINE_WIDTH = 320
/** What MathJax's stylesheet would give these lines. */
const RULE = { 'stroke-width': '70', fill: 'none' }
const DASHES: Record<string, Record<string, string>> = {
  'mjx-dashed': { 'stroke-dasharray': '140' },
  'mjx-dotted': { 'stroke-dasharray': '0,140', 'stroke-linecap': 'round' },
}

function parse(markup: string, name: string): XmlElement {
  const root = parseXml(markup, name)
  if (!root) throw new Error('MathJax gave nothing')
  makeInert(root)
  return root
}

export function setFormula(mathml: string): Omit<Formula, 'warnings'> {
  const math = parse(mathml, 'math')
  const container = document.convert(mathml, {
    display: math.attributes.display === 'block',
    containerWidth: LINE_WIDTH,
  })
  const svg = parse(adaptor.serializeXML(container), 'svg')

  const isNumbered = svg.attributes.width === '100%'
  const inStyle = (property: string) => Number.parseFloat(svg.attributes.style?.split(`${property}:`)[1] ?? '0')
  const width = isNumbered ? inStyle('min-width') : Number.parseFloat(svg.attributes.width ?? '')
  const height = Number.parseFloat(svg.attributes.height ?? '')
  const depth = -inStyle('vertical-align')
  const { viewBox } = svg.attributes
  tidy(svg)
  svg.attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: `${width}ex`,
    height: `${height}ex`,
    ...(viewBox && { viewBox }),
    overflow: 'visible',
  }

  // The drawing has the ids and links. The copy for screen readers only needs to be read, part by part.
  for (const { attributes } of elementsOf(math))
    for (const name of Object.keys(attributes))
      if (/^(?:data-|id$|href$|class$)/.test(name) && name !== PART) delete attributes[name]
  return {
    svg: serializeXml(svg),
    mathml: serializeXml(math),
    width: width * EX,
    height: height * EX,
    depth: depth * EX,
    isNumbered,
    parts: countParts(svg) || undefined,
  }
}

/** Puts in what MathJax leaves to its stylesheet, and takes out the notes on structure that are half of its size. */
function tidy(svg: XmlElement): void {
  replaceElements(svg, ({ name, attributes, children }) => {
    if ('data-line' in attributes || 'data-frame' in attributes)
      Object.assign(attributes, RULE, DASHES[attributes.class ?? ''])
    if (name === 'svg' && ('data-table' in attributes || 'data-labels' in attributes)) attributes.overflow = 'visible'
    if (name === 'text')
      attributes['font-family'] = attributes['font-family']?.replace(/^(?:MJX\w+, *)+/, '') ?? 'serif'
    for (const key of Object.keys(attributes)) if (key.startsWith('data-') && key !== PART) delete attributes[key]
    if (name === 'path' && !attributes.d) return []
    return name === 'g' && Object.keys(attributes).length === 0 ? children : undefined
  })
}
