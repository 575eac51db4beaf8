// CSS values, with what only a browser can work out replaced by its result.
import { color, serializeRGB } from '@csstools/css-color-parser'
import {
  type ComponentValue,
  isFunctionNode,
  isWhiteSpaceOrCommentNode,
  parseCommaSeparatedListOfComponentValues,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms'
import { tokenize } from '@csstools/css-tokenizer'

/** Gives a variable's value, and under `color` what `currentColor` is. */
export type Lookup = (name: string) => string | undefined

const parse = (css: string) => parseListOfComponentValues(tokenize({ css }))

/** The parts of a shorthand. */
export const partsOf = (value: string): string[] =>
  parse(value)
    .filter((node) => !isWhiteSpaceOrCommentNode(node))
    .map(String)

/** As `rgb()` or `rgba()` with commas and whole numbers, or nothing if this is no colour. */
export function asRgb(value: string): string | undefined {
  const [node, more] = parse(value.trim())
  const colour = node && !more && color(node)
  // Browsers clip a colour that is outside sRGB.
  return colour ? String(serializeRGB(colour, false)) : undefined
}

/** Nothing if it needs a variable that has no value. */
export const resolve = (value: string, lookUp: Lookup): string | undefined =>
  value.includes('(') ? resolveAll(parse(value), lookUp) : value

function resolveAll(nodes: ComponentValue[], lookUp: Lookup): string | undefined {
  const parts = nodes.map((node) => resolveOne(node, lookUp))
  return parts.includes(undefined) ? undefined : parts.join('').trim()
}

function resolveOne(node: ComponentValue, lookUp: Lookup): string | undefined {
  if (!isFunctionNode(node)) return String(node)
  const name = node.getName().toLowerCase()
  const given = parseCommaSeparatedListOfComponentValues(node.value.flatMap((each) => each.tokens()))
  const [first = [], ...rest] = given
  const list = (items: ComponentValue[][]) => {
    const resolved = items.map((item) => resolveAll(item, lookUp))
    return items.length === 0 || resolved.includes(undefined) ? undefined : resolved.join(', ')
  }
  if (name === 'light-dark') return resolveAll(first, lookUp)
  if (name === 'var') return lookUp(first.join('').trim()) ?? list(rest)
  const inner = list(given)
  if (inner === undefined) return undefined
  const withColour = parse(inner).map((part) =>
    String(part).toLowerCase() === 'currentcolor' ? (lookUp('color') ?? 'black') : part,
  )
  return asRgb(`${name}(${withColour.join('')})`) ?? `${node.getName()}(${inner})`
}
