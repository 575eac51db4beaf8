// Mermaid writes most labels as HTML, which only a browser can show. Here they become SVG text.

import { ASCENT, DESCENT } from '@crossdeck/fonts/internal'
import type { Shape } from '@crossdeck/icons/internal'
import { serializeStyle } from '../../svg/css.js'
import { elementsOf, parseXml, type XmlElement } from '../../svg/tree.js'
import { type Line, layOutHtml, type Piece } from '../dom/html-layout.js'
import { declaredStyle, type TextStyle, textStyleOf } from '../dom/styles.js'
import { groupBy } from '../runs.js'

/** Gives the icon that classes such as `fa fa-car` stand for. */
type FindIcon = (classes: string) => Shape | undefined

const element = (name: string, given: Record<string, string | number>, children: XmlElement['children'] = []) => ({
  name,
  attributes: Object.fromEntries(
    Object.entries(given).map(([key, value]) => [key, typeof value === 'number' ? String(+value.toFixed(2)) : value]),
  ),
  children,
})

/** The value of a property on the innermost element that sets it. */
const innermost = (label: Element, property: string) =>
  [...label.querySelectorAll('*')].map((each) => declaredStyle(each).get(property)).findLast(Boolean)

/** The SVG that shows what a `foreignObject` would. */
export function labelAsSvg(label: Element, findIcon: FindIcon): XmlElement {
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map(
    (name) => Number.parseFloat(label.getAttribute(name) ?? '') || 0,
  )
  const content = label.children.length === 1 ? (label.children[0] as Element) : label
  const laidOut = layOutHtml(content, width)
  const background = laidOut.lines.length > 0 && innermost(label, 'background-color')
  const children: XmlElement[] = background ? [element('rect', { x, y, width, height, fill: background })] : []
  const isCentred = (innermost(label, 'justify-content') ?? textStyleOf(content).alignment) === 'center'
  let top = y + (height - laidOut.height) / 2
  for (const line of laidOut.lines) {
    children.push(...lineAsSvg(line, isCentred ? x + (width - line.width) / 2 : x, top, isCentred, findIcon))
    top += line.height
  }
  const transform = label.getAttribute('transform')
  const style = 'stroke:none;fill-opacity:1;dominant-baseline:auto'
  return element('g', { ...(transform && { transform }), style }, children)
}

/** A centred line is anchored at its middle, so that it stays centred in a font of another width. */
function lineAsSvg({ pieces, height }: Line, left: number, top: number, isCentred: boolean, findIcon: FindIcon) {
  const size = Math.max(0, ...pieces.map(({ style }) => style.size))
  const baseline = top + (height + (ASCENT - DESCENT) * size) / 2
  let x = left
  return groupBy(pieces, (a, b) => !a.icon && !b.icon).flatMap((group): XmlElement[] => {
    const start = x
    const [first] = group
    x += group.reduce((sum, { width }) => sum + width, 0)
    if (first.icon) return iconAsSvg(first, findIcon(first.icon), start, baseline)
    const spans = groupBy(group, (a, b) => a.style === b.style).map((run) => {
      const [{ style, link }] = run
      const span = element('tspan', { style: cssFor(style) }, [run.map(({ text }) => text).join('')])
      return link ? element('a', { href: link }, [span]) : span
    })
    const style = `text-anchor:${isCentred ? 'middle' : 'start'};white-space:pre`
    return [element('text', { x: isCentred ? (start + x) / 2 : start, y: baseline, style }, spans)]
  })
}

function iconAsSvg({ style: { size, colour }, width }: Piece, shape: Shape | undefined, x: number, baseline: number) {
  const icon = shape && parseXml(`<svg>${shape.paths}</svg>`, 'svg')
  if (!shape || !icon) return []
  const outlines = elementsOf(icon).flatMap(({ attributes: { d } }) => (d ? element('path', { d }) : []))
  const box = { x, y: baseline - 0.875 * size, width, height: size }
  return [element('svg', { ...box, viewBox: shape.viewBox, fill: colour, class: 'label-icon' }, outlines)]
}

const cssFor = ({ colour, size, isBold, isItalic, isMonospace, decoration, shift }: TextStyle) =>
  serializeStyle(
    Object.entries({
      fill: colour,
      'font-size': `${+size.toFixed(2)}px`,
      'font-weight': isBold ? 'bold' : 'normal',
      ...(isItalic && { 'font-style': 'italic' }),
      ...(isMonospace && { 'font-family': 'monospace' }),
      ...(decoration && { 'text-decoration': decoration }),
      ...(shift && { 'baseline-shift': shift }),
    }),
  )
