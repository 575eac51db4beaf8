// From ECharts's SVG to one that needs no stylesheet, takes the slide's colours, and knows its parts.
import type { DrawnChart } from '../../jobs/chart.js'
import { parseStyle, serializeStyle } from '../../svg/css.js'
import { PART } from '../../svg/parts.js'
import { elementsOf, parseXml, serializeXml, type XmlElement } from '../../svg/tree.js'
import type { Canvas } from './canvas.js'
import type { Ink } from './inks.js'

const PAINTS = ['fill', 'stroke']
/** What serves a pointer or a script. */
const UNWANTED = /^(?:class|style|pointer-events|xml:space|ecmeta_.*)$/

interface Mark {
  element: XmlElement
  ink: Ink
  size?: number
}

/** Gives nothing for what has none of our colours, such as the area in which a legend takes clicks. */
function markOf({ name, attributes, children }: XmlElement, { inks }: Canvas): Mark | undefined {
  const painted = PAINTS.flatMap((paint) => {
    const ink = inks.inkOf(attributes[paint])
    return ink ? { paint, ink } : []
  })
  const [first] = painted
  if (!first || (name === 'text' && children.length === 0)) return undefined
  const size = parseStyle(attributes.style ?? '').find(({ property }) => property === 'font-size')?.value
  const kept = Object.entries(attributes).filter(
    ([key]) => !UNWANTED.test(key) && !painted.some(({ paint }) => paint === key),
  )
  const style = serializeStyle(painted.map(({ paint, ink }) => [paint, ink.css]))
  return {
    element: { name, attributes: { ...Object.fromEntries(kept), ...(size && { 'font-size': size }), style }, children },
    ink: first.ink,
    size: size ? Number.parseFloat(size) : undefined,
  }
}

/** Marks that follow one another in one part share a group, so that a page has few steps to keep. */
function inParts(marks: Mark[]): XmlElement[] {
  const groups: XmlElement[] = []
  for (const { element, ink } of marks) {
    const part = String(ink.part ?? 0)
    if (groups.at(-1)?.attributes[PART] !== part) groups.push({ name: 'g', attributes: { [PART]: part }, children: [] })
    groups.at(-1)?.children.push(element)
  }
  return groups
}

export function finishChart(svg: string, canvas: Canvas): DrawnChart {
  const root = parseXml(svg, 'svg')
  const marks = (root ? elementsOf(root) : []).flatMap((element) => markOf(element, canvas) ?? [])
  const { width, height } = canvas.job
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}` }
  const lost = canvas.pointLabels - marks.filter(({ ink }) => ink.isPointLabel).length
  const crowded = 'not every point has space for its number or name; show fewer, or give the chart more space'
  return {
    svg: serializeXml({ name: 'svg', attributes, children: inParts(marks) }),
    width,
    height,
    smallestText: Math.min(canvas.size, ...marks.flatMap(({ size }) => size ?? [])),
    warnings: [...canvas.warnings, ...(lost > 0 ? [crowded] : [])],
  }
}
