// CSS's transforms as SVG's `transform` attribute, which is all that other programs read.
import type { CssNode } from 'css-tree'
import generate from 'css-tree/generator'
import type { Box } from '../dom/boxes.js'
import type { Styled } from './cascade.js'
import { nodesIn, partsOf, pixels } from './values.js'

/** In the order in which they apply. */
const MOVES = ['translate', 'rotate', 'scale', 'transform']
export const TRANSFORM_PROPERTIES = [...MOVES, 'transform-origin', 'transform-box']

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
const SIDES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }

/** What lengths count from. */
interface Reference {
  box: Box
  fontSize: number
}

// Each of these gives NaN for what it cannot read, such as `calc()`.
const factorOf = (value: string) => Number.parseFloat(value) / (value.endsWith('%') ? 100 : 1)
const degreesOf = (value: string) =>
  value === '0' ? 0 : Number.parseFloat(value) * (DEGREES[value.replace(/^.*\d/, '')] ?? NaN)
const cosineOf = (angle: string) => Math.cos((degreesOf(angle) * Math.PI) / 180)
function lengthOf(value: string, side: 'width' | 'height', { box, fontSize }: Reference): number {
  if (value.endsWith('%')) return factorOf(value) * box[side]
  return Number.isNaN(Number.parseFloat(value)) ? NaN : pixels(value, fontSize)
}

type Operation = [name: string, ...values: number[]]

/** Depth is left out, as a flat picture does not show it. */
function operationOf(name: string, given: string[], reference: Reference): Operation | undefined {
  const [first = '', second] = given
  const moved = (x: string, y = '0'): Operation => [
    'translate',
    lengthOf(x, 'width', reference),
    lengthOf(y, 'height', reference),
  ]
  switch (name.toLowerCase()) {
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return moved(first, second)
    case 'translatey':
      return moved('0', first)
    case 'translatez':
      return moved('0')
    case 'scale':
    case 'scale3d':
      return ['scale', factorOf(first), factorOf(second ?? first)]
    case 'scalex':
      return ['scale', factorOf(first), 1]
    case 'scaley':
      return ['scale', 1, factorOf(first)]
    case 'rotate':
    case 'rotatez':
      return second === undefined ? ['rotate', degreesOf(first)] : undefined
    case 'rotatex':
      return ['scale', 1, cosineOf(first)]
    case 'rotatey':
      return ['scale', cosineOf(first), 1]
    case 'skew':
    case 'skewx':
      return skewed(first, second)
    case 'skewy':
      return skewed('0', first)
    case 'matrix':
      return given.length === 6 ? ['matrix', ...given.map(Number)] : undefined
    default:
      return undefined
  }
}

function skewed(x: string, y = '0'): Operation {
  const slopeOf = (angle: string) => Math.tan((degreesOf(angle) * Math.PI) / 180)
  return ['matrix', 1, slopeOf(y), slopeOf(x), 1, 0, 0]
}

function operationsOf(property: string, value: string, reference: Reference): (Operation | undefined)[] {
  if (value === 'none') return []
  if (property !== 'transform') return [operationOf(property, partsOf(value), reference)]
  const isArgument = (node: CssNode) => node.type !== 'Operator'
  return nodesIn(value).map((node) =>
    node.type === 'Function'
      ? operationOf(
          node.name,
          node.children
            .toArray()
            .filter(isArgument)
            .map((each) => generate(each)),
          reference,
        )
      : undefined,
  )
}

function originOf(value: string, reference: Reference): [x: number, y: number] {
  const [first = '0', second = 'center'] = partsOf(value.toLowerCase())
  const isSwapped = first === 'top' || first === 'bottom' || second === 'left' || second === 'right'
  const [x, y] = isSwapped ? [second, first] : [first, second]
  const { box } = reference
  return [box.x + lengthOf(SIDES[x] ?? x, 'width', reference), box.y + lengthOf(SIDES[y] ?? y, 'height', reference)]
}

const originWrittenOn = ({ own, attributes }: Styled) => own.get('transform-origin') ?? attributes['transform-origin']

/** Whether more than its `transform` attribute says where an element is. */
export const hasCssTransform = (node: Styled): boolean =>
  MOVES.some((property) => node.own.has(property)) ||
  (originWrittenOn(node) !== undefined && 'transform' in node.attributes)

/** All that moves an element, as one attribute, or nothing if some of it cannot be read. `box` is its `transform-box`. */
export function asTransformAttribute(node: Styled, box: Box): string | undefined {
  const { own, attributes, fontSize } = node
  const reference = { box, fontSize }
  const operations = MOVES.flatMap((property) => operationsOf(property, own.get(property) ?? 'none', reference))
  const [x, y] = originOf(originWrittenOn(node) ?? '0 0', reference)
  const isRead = (each: Operation | undefined): each is Operation => each?.slice(1).every(Number.isFinite) ?? false
  if (!operations.every(isRead) || !Number.isFinite(x + y)) return undefined

  const written = ([name, ...values]: Operation) => `${name}(${values.map((value) => +value.toFixed(5)).join(' ')})`
  // The property takes the attribute's place.
  const moves = [...operations.map(written), ...(own.has('transform') ? [] : [attributes.transform ?? ''])]
    .join(' ')
    .trim()
  return moves && (x || y) ? `${written(['translate', x, y])} ${moves} ${written(['translate', -x, -y])}` : moves
}
