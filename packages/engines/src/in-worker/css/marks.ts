// What a label is drawn with.
import type { XmlElement } from '../../svg/tree.js'
import { colourOf, type Styled } from './cascade.js'

/** An element that has yet to get its `x` and `y`. */
export interface Mark {
  x: number
  y: number
  element: XmlElement
}

/** Something that has been laid out, with its top left corner at 0, 0. */
export interface Laid {
  width: number
  height: number
  /** Of its last line. */
  baseline?: number
  marks: Mark[]
}

export const moved = (marks: Mark[], right: number, down: number): Mark[] =>
  marks.map(({ x, y, element }) => ({ x: x + right, y: y + down, element }))

export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

export function svgElement(
  name: string,
  given: Record<string, string | number | undefined>,
  children: XmlElement['children'] = [],
): XmlElement {
  const attributes = Object.entries(given).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, typeof value === 'number' ? String(+value.toFixed(2)) : value]],
  )
  return { name, attributes: Object.fromEntries(attributes), children }
}

/** The attributes that paint in the colour of one of an element's properties. Nothing if that is not seen. */
export function paintOf(node: Styled, property: string, as = 'fill'): Record<string, string> | undefined {
  const colour = colourOf(node, property, property === 'background-color' ? 'transparent' : 'currentColor')
  if (!colour?.alpha || node.style.get('visibility') === 'hidden') return undefined
  return { [as]: colour.hex, ...(colour.alpha < 1 && { [`${as}-opacity`]: String(colour.alpha) }) }
}

/** How much of the spare room goes before something with this alignment. */
export const shareBefore = (alignment = ''): number =>
  /center|middle|around|evenly/.test(alignment) ? 0.5 : /end|right|bottom/.test(alignment) ? 1 : 0
