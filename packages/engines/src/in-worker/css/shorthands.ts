import { asRgb, joined, partsOf } from './values.js'

type Longhands = [property: string, value: string][]

export const SIDES = ['top', 'right', 'bottom', 'left'] as const
const FONT_SIZE = /^(?:[\d.]+[a-z%]+|(?:x+-)?(?:small|large)|medium|smaller|larger)$/

function font(parts: string[]): Longhands {
  const at = parts.findIndex((part) => FONT_SIZE.test(part))
  if (at < 0) return []
  const before = parts.slice(0, at)
  const [size = '', ...after] = parts.slice(at)
  const [, lineHeight = 'normal'] = after[0] === '/' ? after.splice(0, 2) : []
  return [
    ['font-style', before.find((part) => part === 'italic' || part === 'oblique') ?? 'normal'],
    ['font-weight', before.find((part) => /^(?:bold|lighter|\d)/.test(part)) ?? 'normal'],
    ['font-size', size],
    ['line-height', lineHeight],
    ['font-family', joined(after)],
  ]
}

function border(sides: readonly string[], parts: string[]): Longhands {
  const isDrawn = parts.some((part) => /^(?:solid|dashed|dotted|double|groove|ridge|inset|outset)$/.test(part))
  const width = isDrawn ? (parts.find((part) => /^[\d.]/.test(part)) ?? '1px') : '0'
  return sides.flatMap(
    (side): Longhands => [
      [`border-${side}-width`, width],
      [`border-${side}-color`, parts.find(asRgb) ?? 'currentColor'],
    ],
  )
}

function eachSide(pattern: string, [top = '0', right = top, bottom = top, left = right]: string[]): Longhands {
  return Object.entries({ top, right, bottom, left }).map(([side, value]) => [pattern.replace('*', side), value])
}

const SHORTHANDS = new Map<string, (parts: string[]) => Longhands>([
  ['font', font],
  ['background', (parts) => [['background-color', parts.find(asRgb) ?? 'transparent']]],
  ['margin', (parts) => eachSide('margin-*', parts)],
  ['padding', (parts) => eachSide('padding-*', parts)],
  ['border-color', (parts) => eachSide('border-*-color', parts)],
  ['border', (parts) => border(SIDES, parts)],
  ...SIDES.map((side) => [`border-${side}`, (parts: string[]) => border([side], parts)] as const),
])

/** What a declaration sets. */
export const longhandsOf = (property: string, value: string): Longhands =>
  SHORTHANDS.get(property)?.(partsOf(value)) ?? [[property, value]]
