// The cascade, as far as a drawing needs it: its own style elements, inline styles and presentation attributes.

import type { Font } from '@crossdeck/fonts/internal'
import { PALETTE } from '@crossdeck/ir/internal'
import type { CssNode } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'
import { type Declaration, declarationsIn, parseStyle, specificityOf } from '../../svg/css.js'

interface Rule {
  selector: string
  /** A class or tag that a matching element must have, which rules most elements out quickly. */
  subject: string | undefined
  specificity: number
  declarations: Declaration[]
}

const DEFAULT_SIZE = 16
const SIZE_KEYWORDS: Record<string, number> = { small: 13, medium: 16, large: 18, 'x-large': 24 }

/** What a browser's own stylesheet says. */
const TAGS: Record<string, Record<string, string>> = Object.fromEntries(
  Object.entries<Record<string, string>>({
    'b strong th h4': { 'font-weight': 'bold' },
    'h1 h2 h3': { 'font-weight': 'bold', 'font-size': '1.3em' },
    'i em': { 'font-style': 'italic' },
    'u ins': { 'text-decoration': 'underline' },
    's del strike': { 'text-decoration': 'line-through' },
    'code tt kbd pre': { 'font-family': 'monospace' },
    small: { 'font-size': '0.83em' },
    big: { 'font-size': '1.2em' },
    sub: { 'font-size': '0.83em', 'baseline-shift': '-0.25em' },
    sup: { 'font-size': '0.83em', 'baseline-shift': '0.45em' },
  }).flatMap(([names, style]) => names.split(' ').map((name) => [name, style])),
)

let parsed = { css: '', rules: [] as Rule[] }

function ruleFor(selector: CssNode, declarations: Declaration[]): Rule {
  let subject: string | undefined
  for (const part of selector.type === 'Selector' ? selector.children : []) {
    if (part.type === 'Combinator') subject = undefined
    if (part.type === 'ClassSelector' || (part.type === 'TypeSelector' && part.name !== '*')) subject = part.name
  }
  return { selector: generate(selector), subject, specificity: specificityOf(selector), declarations }
}

/** The rules of the drawing that an element is in, the weakest first. */
function rulesFor(element: Element): Rule[] {
  let css = ''
  for (let each: Element | null = element; each; each = each.parentElement) {
    if (each.localName !== 'svg') continue
    for (const child of each.children) if (child.localName === 'style') css += child.textContent
  }
  if (css === parsed.css) return parsed.rules
  const rules: Rule[] = []
  walk(parse(css, { parseValue: false }), function (node) {
    if (node.type !== 'Rule' || this.atrule || node.prelude.type !== 'SelectorList') return
    for (const selector of node.prelude.children) rules.push(ruleFor(selector, declarationsIn(node.block)))
  })
  parsed = {
    css,
    rules: rules.filter(({ selector }) => !selector.includes('::')).sort((a, b) => a.specificity - b.specificity),
  }
  return parsed.rules
}

function matches(element: Element, { selector, subject }: Rule): boolean {
  if (subject && element.localName !== subject && !element.getAttribute('class')?.includes(subject)) return false
  try {
    return element.matches(selector)
  } catch {
    // A browser also drops a rule whose selector it does not know.
    return false
  }
}

/** The values that rules and the inline style give an element itself. */
export function declaredStyle(element: Element): Map<string, string> {
  const all = [
    ...rulesFor(element).flatMap((rule) => (matches(element, rule) ? rule.declarations : [])),
    ...parseStyle(element.getAttribute('style') ?? ''),
  ].filter(({ value }) => !/^(?:|undefined|null|NaN\w*)$/.test(value))
  const inOrder = [...all.filter(({ isImportant }) => !isImportant), ...all.filter(({ isImportant }) => isImportant)]
  return new Map(inOrder.map(({ property, value }) => [property, value]))
}

/** The value that an element has or inherits, from a style or a presentation attribute. */
export function inheritedValue(element: Element | null, property: string): string | undefined {
  if (!element) return undefined
  const value = declaredStyle(element).get(property) ?? element.getAttribute(property)
  if (value?.toLowerCase() === 'currentcolor') return inheritedValue(element, 'color') ?? PALETTE.ink
  return value && value !== 'inherit' ? value : inheritedValue(element.parentElement, property)
}

/** What text inherits. */
export interface TextStyle extends Font {
  anchor: string
  baseline: string
  // Only HTML has use for the rest.
  colour: string
  alignment?: string
  isItalic?: boolean
  decoration?: string
  shift?: string
}

/** A length in pixels. */
export function pixels(length: string | null | undefined, fontSize: number): number {
  const number = Number.parseFloat(length ?? '') || 0
  const unit = length?.trim().match(/(?:r?em|ex|pt|%)(?=$|[\s,])/)?.[0]
  const factors: Record<string, number> = {
    em: fontSize,
    rem: DEFAULT_SIZE,
    ex: fontSize / 2,
    pt: 4 / 3,
    '%': fontSize / 100,
  }
  return number * (factors[unit ?? ''] ?? 1)
}

export function textStyleOf(element: Element | null, inherited?: TextStyle): TextStyle {
  if (!element) return { size: DEFAULT_SIZE, anchor: 'start', baseline: 'auto', colour: PALETTE.ink }
  const parent = inherited ?? textStyleOf(element.parentElement)
  const declared = declaredStyle(element)
  const own = (property: string) => {
    const value = declared.get(property) ?? element.getAttribute(property) ?? TAGS[element.localName]?.[property]
    return value && value !== 'inherit' ? value : undefined
  }
  // In a style, a size without a unit is no size.
  if (/^[\d.]+$/.test(declared.get('font-size') ?? '')) declared.delete('font-size')
  const size = own('font-size')
  const weight = own('font-weight')
  const family = own('font-family')
  return {
    size: (size && (SIZE_KEYWORDS[size] ?? pixels(size, parent.size))) || parent.size,
    isBold: weight ? isBoldWeight(weight) : parent.isBold,
    isMonospace: family ? isMonospaceFamily(family) : parent.isMonospace,
    anchor: own('text-anchor') ?? parent.anchor,
    baseline: own('dominant-baseline') ?? own('alignment-baseline') ?? parent.baseline,
    colour: own('color') ?? parent.colour,
    alignment: own('text-align') ?? parent.alignment,
    isItalic: own('font-style') ? own('font-style') !== 'normal' : parent.isItalic,
    decoration: own('text-decoration') ?? parent.decoration,
    shift: own('baseline-shift') ?? parent.shift,
  }
}

export const isBoldWeight = (weight: string): boolean => weight.startsWith('bold') || Number(weight) > 500
export const isMonospaceFamily = (family: string): boolean => /mono|courier|consolas/i.test(family)
