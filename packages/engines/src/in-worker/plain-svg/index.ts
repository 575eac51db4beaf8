// Makes an SVG that was written for a browser one that other programs draw alike.
import { MODERN_CSS, type PlainSvg } from '../../jobs/plain-svg.js'
import type { Problem } from '../../jobs/problem.js'
import { elementsOf, parseXml, serializeXml, textIn, type XmlElement } from '../../svg/tree.js'
import { type Styled, styled, treeOf } from '../css/cascade.js'
import { isStyleAttribute } from '../css/defaults.js'
import { paintOf, svgElement } from '../css/marks.js'
import { rulesIn } from '../css/rules.js'
import { hasCssTransform } from '../css/transforms.js'
import { ARIAL } from '../css/typefaces.js'
import { viewOf } from '../dom/geometry.js'
import { fromTree } from '../dom/trees.js'
import { answerWith, asProblem } from '../work.js'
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

function withStyles(root: XmlElement): Styled {
  const sheets = elementsOf(root).filter(({ name }) => name === 'style')
  return styled(fromTree(root), { rules: rulesIn(sheets.map(textIn)), typeface: ARIAL, isWeb: false })
}

function madePlain(picture: Styled): PlainSvg {
  const { svg, leftOut } = rewrite(picture)
  const background = paintOf(picture, 'background-color')
  if (background) svg.children.unshift(svgElement('rect', { ...viewOf(picture), stroke: 'none', ...background }))
  Object.assign(svg.attributes, { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' })
  return { svg: serializeXml(svg), leftOut }
}

answerWith((source: string): PlainSvg | Problem => {
  try {
    const root = parseXml(withEntities(source), 'svg')
    if (!root) return { leftOut: [] }
    const picture = withStyles(root)
    const isPlain = !elementsOf(root).some(needsBrowser) && !treeOf(picture).some(hasCssTransform)
    return isPlain ? { leftOut: [] } : madePlain(picture)
  } catch (error) {
    return asProblem(error)
  }
})
