import { svgPathBbox } from 'svg-path-bbox'
import { elementsIn, lineageOf, type Styled } from '../css/cascade.js'
import { asTransformAttribute, hasCssTransform } from '../css/transforms.js'
import { DEFAULT_FONT_SIZE, pixels } from '../css/values.js'
import { type Box, boxAround, transformed, union } from './boxes.js'
import { layOutText, type Run } from './text-layout.js'

const NOT_DRAWN = /^(?:defs|marker|symbol|style|title|desc|clipPath|mask|pattern|filter|\w+Gradient)$/i

const numberOf = ({ attributes }: Styled, name: string) => Number.parseFloat(attributes[name] ?? '') || 0

export function viewOf({ attributes }: Pick<Styled, 'attributes'>): Box {
  const size = (side: string) => pixels(attributes[side], DEFAULT_FONT_SIZE)
  const given = attributes.viewBox?.trim().split(/[\s,]+/) ?? []
  const [x = 0, y = 0, width = size('width'), height = size('height')] = given.map(Number)
  return { x, y, width, height }
}

/** The runs of a `text`, or those of it that are in a `tspan`. */
export function runsIn(node: Styled): Run[] {
  const text = lineageOf(node).find(({ name }) => name === 'text')
  return layOutText(text ?? node).filter((run) => node.element.contains(run.element))
}

/** What `getBBox` gives in a browser: the element's extent before its own transform, without strokes. */
export function boxOf(node: Styled): Box | undefined {
  const number = (name: string) => numberOf(node, name)
  const around = (rx: number, ry: number) => ({
    x: number('cx') - rx,
    y: number('cy') - ry,
    width: 2 * rx,
    height: 2 * ry,
  })
  switch (node.name) {
    case 'text':
    case 'tspan':
      return union(runsIn(node))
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
      return boxOfPath(`M${node.attributes.points}`)
    case 'path':
      return boxOfPath(node.attributes.d ?? '')
    default:
      return union(elementsIn(node).flatMap((child) => boxInParent(child) ?? []))
  }
}

function boxOfPath(path: string): Box | undefined {
  const [left, top, right, bottom] = svgPathBbox(path)
  return Number.isFinite(left + top + right + bottom)
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : undefined
}

/** An inner drawing takes up the room that it is given, whatever its own units are. */
function outerBoxOf(node: Styled): Box | undefined {
  if (node.name !== 'svg' || !node.attributes.viewBox) return boxOf(node)
  const number = (name: string) => numberOf(node, name)
  return { x: number('x'), y: number('y'), width: number('width'), height: number('height') }
}

/** What a transform's origin and percentages count from. A stroke is left out, which keeps the centre. */
function transformBoxOf(node: Styled): Box | undefined {
  if ((node.own.get('transform-box') ?? 'view-box') !== 'view-box') return boxOf(node)
  const drawing = lineageOf(node.parent).find(({ name }) => name === 'svg')
  return drawing && { ...viewOf(drawing), x: 0, y: 0 }
}

/** What stands for an element's CSS transforms in a `transform` attribute. Nothing if it has none that can be read. */
export function cssTransformOf(node: Styled): string | undefined {
  const box = hasCssTransform(node) ? transformBoxOf(node) : undefined
  return box && asTransformAttribute(node, box)
}

const transformOf = (node: Styled) => cssTransformOf(node) ?? node.attributes.transform

function boxInParent(node: Styled): Box | undefined {
  if (NOT_DRAWN.test(node.name) || node.own.get('display') === 'none') return undefined
  const box = outerBoxOf(node)
  return box && transformed(box, transformOf(node))
}

/** What `getBoundingClientRect` gives, for a drawing at its natural size. */
export function boxInDrawing(node: Styled): Box | undefined {
  const isInner = lineageOf(node.parent).some(({ name }) => name === 'svg')
  const box = isInner ? outerBoxOf(node) : boxOf(node)
  return box && lineageOf(node).reduce((inner, each) => transformed(inner, transformOf(each)), box)
}
