// What is around the content of a box: padding, borders, a background and margins.
import { lengthOf, type Styled } from './cascade.js'
import { type Mark, paintOf, sum, svgElement } from './marks.js'
import { SIDES } from './shorthands.js'

export type Edges = Record<(typeof SIDES)[number], number>

/** The sum of some properties at each side, whose name stands for the `*` in them. */
export function edgesOf(node: Styled, properties: string[], room?: number): Edges {
  const at = (side: string) => sum(properties.map((each) => lengthOf(node, each.replace('*', side), room) ?? 0))
  return { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') }
}

export function frameOf(node: Styled, width: number, height: number): Mark[] {
  const rect = (x: number, y: number, attributes: Record<string, string | number | undefined>): Mark => ({
    x,
    y,
    element: svgElement('rect', attributes),
  })
  if (!(width > 0 && height > 0)) return []
  const radius = lengthOf(node, 'border-radius', width)
  const rx = radius ? Math.min(radius, width / 2, height / 2) : undefined
  const ground = paintOf(node, 'background-color')
  const marks = ground ? [rect(0, 0, { width, height, rx, ...ground })] : []
  const edges = edgesOf(node, ['border-*-width'])
  const { top, right, bottom, left } = edges
  if (rx && top && SIDES.every((side) => edges[side] === top)) {
    const stroke = { fill: 'none', 'stroke-width': top, ...paintOf(node, 'border-top-color', 'stroke') }
    return [...marks, rect(top / 2, top / 2, { width: width - top, height: height - top, rx, ...stroke })]
  }
  const strips = {
    top: { x: 0, y: 0, width, height: top },
    right: { x: width - right, y: 0, width: right, height },
    bottom: { x: 0, y: height - bottom, width, height: bottom },
    left: { x: 0, y: 0, width: left, height },
  }
  for (const side of SIDES) {
    const { x, y, ...size } = strips[side]
    const paint = edges[side] > 0 && paintOf(node, `border-${side}-color`)
    if (paint) marks.push(rect(x, y, { ...size, ...paint }))
  }
  return marks
}
