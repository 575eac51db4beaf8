// Makes an SVG that was written for a browser one that other programs draw alike.
import { MODERN_CSS, type PlainSvg } from '../../jobs/plain-svg.js'
import type { Problem } from '../../jobs/problem.js'
import { elementsOf, parseXml, serializeXml, textIn, type XmlElement } from '../../svg/tree.js'
import { answerWith, asProblem } from '../work.js'
import { cascade, isStyleAttribute } from './cascade.js'
import { isLabel, rewrite } from './rewrite.js'

/** Our parser reads no DTD, where Illustrator names its namespaces and styles. */
function withEntities(source: string): string {
  const declared = [...source.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"<]{0,2000})"/g)]
  const entities = new Map(declared.map(([, name, value]) => [`&${name};`, value]))
  return entities.size > 0 ? source.replace(/&[\w.-]+;/g, (entity) => entities.get(entity) ?? entity) : source
}

const needsBrowser = (element: XmlElement) =>
  isLabel(element) ||
  (element.name === 'style' && MODERN_CSS.test(textIn(element))) ||
  Object.entries(element.attributes).some(
    ([name, value]) => (name === 'style' || isStyleAttribute(name, value)) && MODERN_CSS.test(value),
  )

answerWith((source: string): PlainSvg | Problem => {
  try {
    const root = parseXml(withEntities(source), 'svg')
    if (!root || !elementsOf(root).some(needsBrowser)) return { leftOut: [] }
    const { svg, leftOut } = rewrite(cascade(root))
    return { svg: serializeXml(svg), leftOut }
  } catch (error) {
    return asProblem(error)
  }
})
