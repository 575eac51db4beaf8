// CSS values, with what only a browser can work out replaced by its result.
import { color, serializeRGB } from '@csstools/css-color-parser'
import { parseListOfComponentValues } from '@csstools/css-parser-algorithms'
import { tokenize } from '@csstools/css-tokenizer'
import type { CssNode, Value } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'

/** Gives a variable's value, and under `color` what `currentColor` is. */
export type Lookup = (name: string) => string | undefined

export const DEFAULT_FONT_SIZE = 16

export const isCurrentColour = (value: string): boolean => value.toLowerCase() === 'currentcolor'
export const isMonospaceFamily = (family: string): boolean => /mono|courier|consolas/i.test(family)

export function nodesIn(value: string): CssNode[] {
  try {
    return (parse(value, { context: 'value' }) as Value).children.toArray()
  } catch {
    // A browser drops a value that it cannot read.
    return []
  }
}

/** The parts of a shorthand. */
export const partsOf = (value: string): string[] => nodesIn(value).map((node) => generate(node))

export const joined = (parts: string[]): string => parts.join(' ').replaceAll(' ,', ',')

/** A length in pixels. A percentage is one of the font's size. */
export function pixels(length: string | undefined, fontSize: number): number {
  const unit = length?.trim().match(/(?:r?em|ex|pt|%)(?=$|[\s,])/)?.[0] ?? ''
  const factor = { em: fontSize, rem: DEFAULT_FONT_SIZE, ex: fontSize / 2, pt: 4 / 3, '%': fontSize / 100 }[unit]
  return (Number.parseFloat(length ?? '') || 0) * (factor ?? 1)
}

/** As `rgb()` or `rgba()` with commas and whole numbers, or nothing if this is no colour. It may be mixed of others. */
export function asRgb(value: string): string | undefined {
  const [node, more] = parseListOfComponentValues(tokenize({ css: value.trim() }))
  const colour = node && !more && color(node)
  // Browsers clip a colour that is outside sRGB.
  return colour ? String(serializeRGB(colour, false)) : undefined
}

/** Nothing if it needs a variable that has no value, and empty if it cannot be read. */
export const resolve = (value: string, lookUp: Lookup): string | undefined =>
  value.includes('(') ? resolveAll(nodesIn(value), lookUp) : value

function resolveAll(nodes: CssNode[], lookUp: Lookup): string | undefined {
  const parts = nodes.map((node) => resolveOne(node, lookUp))
  return parts.every((part) => part !== undefined) ? joined(parts) : undefined
}

function resolveOne(node: CssNode, lookUp: Lookup): string | undefined {
  if (node.type === 'Raw') return resolve(node.value.trim(), lookUp)
  if (node.type === 'Identifier' && isCurrentColour(node.name)) return lookUp('color') ?? 'black'
  if (node.type !== 'Function') return generate(node)
  const given = node.children.toArray()
  const [first, _comma, fallback] = given
  const name = node.name.toLowerCase()
  if (first && name === 'var') return lookUp(generate(first)) ?? (fallback && resolveOne(fallback, lookUp))
  if (first && name === 'light-dark') return resolveOne(first, lookUp)
  const inner = resolveAll(given, lookUp)
  return inner === undefined ? undefined : (asRgb(`${name}(${inner})`) ?? `${node.name}(${inner})`)
}
