import { svgPathBbox } from 'svg-path-bbox'
import { type Box, boxAround, transformed, union } from './boxes.js'
import { declaredStyle } from './styles.js'
import { layOutText, type Run } from './text-layout.js'

const NOT_DRAWN = /^(?:defs|marker|symbol|style|title|desc|clipPath|mask|pattern|filter|\w+Gradient)$/i

/** The runs of a `text`, or those of it that are in a `tspan`. */
export function runsIn(element: Element): Run[] {
  return layOutText(element.closest('text') ?? element).filter((run) => element.contains(run.element))
}

/** What `getBBox` gives in a browser: the element's extent before its own transform, without strokes. */
export function boxOf(element: Element): Box | undefined {
  const number = (name: string) => Number.parseFloat(element.getAttribute(name) ?? '') || 0
  const around = (rx: number, ry: number) => ({
    x: number('cx') - rx,
    y: number('cy') - ry,
    width: 2 * rx,
    height: 2 * ry,
  })
  switch (element.localName) {
    case 'text':
    case 'tspan':
      return union(runsIn(element))
    case 'rect':
    case 'image':
    case 'use':
    case 'foreignObject':
      return number('width') > 0 && number('height') > 0
        ? { x: number('x'), y: number('y'), width: number('width'), height: number('height') }
        : undefined
    case 'circle':
      return around(number('r'), number('r'))
    case 'ellipse':
      return around(number('rx'), number('ry'))
    case 'line':
      return boxAround([
        [number('x1'), number('y1')],
        [number('x2'), number('y2')],
      ])
    case 'polygon':
    case 'polyline':
      return boxOfPath(`M${element.getAttribute('points')}`)
    case 'path':
      return boxOfPath(element.getAttribute('d') ?? '')
    default:
      return union([...element.children].flatMap((child) => boxInParent(child) ?? []))
  }
}

function boxOfPath(path: string): Box | undefined {
  const [left, top, right, bottom] = svgPathBbox(path)
  return Number.isFinite(left + top + right + bottom)
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : undefined
}

/** An inner drawing takes up the room that it is given, whatever its own units are. */
function outerBoxOf(element: Element): Box | undefined {
  if (element.localName !== 'svg' || !element.hasAttribute('viewBox')) return boxOf(element)
  const number = (name: string) => Number.parseFloat(element.getAttribute(name) ?? '') || 0
  return { x: number('x'), y: number('y'), width: number('width'), height: number('height') }
}

function boxInParent(element: Element): Box | undefined {
  if (NOT_DRAWN.test(element.localName)) return undefined
  const style = declaredStyle(element)
  if ((style.get('display') ?? element.getAttribute('display')) === 'none') return undefined
  const box = outerBoxOf(element)
  return box && transformed(box, style.get('transform') ?? element.getAttribute('transform'))
}

/** What `getBoundingClientRect` gives, for a drawing at its natural size. */
export function boxInDrawing(element: Element): Box | undefined {
  let box = element.parentElement?.closest('svg') ? outerBoxOf(element) : boxOf(element)
  for (let each: Element | null = element; each && box; each = each.parentElement)
    box = transformed(box, each.getAttribute('transform'))
  return box
}
