// Gives an element the style that a browser would compute for it.
import type { Font } from '@crossdeck/fonts/internal'
import { type Colour, readColour } from '@crossdeck/ir/internal'
import { type Declaration, parseStyle } from '../../svg/css.js'
import { attributesOf, contentOf, nameOf } from '../dom/trees.js'
import { htmlDefaults, presentationOf } from './defaults.js'
import type { Rule } from './rules.js'
import { longhandsOf } from './shorthands.js'
import type { Typeface } from './typefaces.js'
import { asRgb, DEFAULT_FONT_SIZE, isCurrentColour, isMonospaceFamily, type Lookup, pixels, resolve } from './values.js'

/** Where a drawing is shown. */
export interface Page {
  rules: Rule[]
  /** All text is measured in it, whichever font it names. */
  typeface: Typeface
  /** A web page, where links can be followed and other rules apply, and not a program that takes a picture. */
  isWeb: boolean
}

/** An element with its style, in which no variable or shorthand is left. */
export interface Styled {
  element: Element
  name: string
  attributes: Record<string, string>
  page: Page
  parent: Styled | undefined
  /** They are styled when they are first asked for. */
  readonly children: (Styled | string)[]
  /** What is declared for the element itself. */
  own: Map<string, string>
  /** That, and what it inherits. */
  style: Map<string, string>
  fontSize: number
  variable: Lookup
  holdsHtml: boolean
}

/** A decoration is not inherited, but is drawn through all that is inside, which comes to the same. */
const INHERITED =
  /^(?:color$|font-|line-height|white-space|text-(?:align|anchor|decoration|transform)|list-style|visibility|direction|(?:overflow|word)-(?:wrap|break)|fill|stroke)/
const FONT_SIZES: Record<string, string> = {
  'xx-small': '9px',
  'x-small': '10px',
  small: '13px',
  medium: '16px',
  large: '18px',
  'x-large': '24px',
  'xx-large': '32px',
  'xxx-large': '48px',
  smaller: '0.833em',
  larger: '1.2em',
}
const TAKES_PARENTS = /^(?:inherit|unset|revert)$/

/** A browser drops a value that it cannot read, so that the one before it counts. Scripts write many such. */
function isValid(property: string, value: string): boolean {
  if (/^(?:|undefined|null|NaN\w*)$/.test(value)) return false
  const isPaint = property === 'fill' || property === 'stroke'
  if (isPaint && /^(?:none$|context-|url\()/i.test(value)) return true
  return !(isPaint || property.endsWith('color')) || isCurrentColour(value) || asRgb(value) !== undefined
}

/** Only the attributes of SVG, `style` among them, may give a size as a bare number. */
const hasItsUnit = ({ property, value }: Declaration) => !(property === 'font-size' && Number(value) > 0)

const isVariable = ({ property }: Declaration) => property.startsWith('--')
const noVariable: Lookup = () => undefined

function variablesIn(declarations: Declaration[], outer: Lookup): Lookup {
  const own = new Map(declarations.filter(isVariable).map(({ property, value }) => [property, value]))
  const known = new Map<string, string | undefined>()
  const lookUp: Lookup = (written) => {
    // Declarations come with their names in lower case.
    const name = written.toLowerCase()
    const value = own.get(name)
    if (value === undefined) return outer(name)
    // While it is worked out it has no value, which ends a circle.
    if (!known.has(name)) known.set(name, undefined).set(name, resolve(value, lookUp))
    return known.get(name)
  }
  return own.size > 0 ? lookUp : outer
}

function ownStyle(declarations: Declaration[], variable: Lookup, parent: Styled | undefined): Map<string, string> {
  const own = new Map<string, string>()
  const lookUp: Lookup = (name) => (name === 'color' ? (own.get(name) ?? parent?.style.get(name)) : variable(name))
  // Other colours can be made from `color`.
  const colours = declarations.filter(({ property }) => property === 'color')
  const others = declarations.filter((each) => each.property !== 'color' && !isVariable(each))
  for (const declared of [...colours, ...others]) {
    for (const [property, value] of longhandsOf(declared.property, resolve(declared.value, lookUp) ?? 'unset')) {
      if (TAKES_PARENTS.test(value) || (property === 'color' && isCurrentColour(value))) own.delete(property)
      else if (isValid(property, value)) own.set(property, value)
    }
  }
  return own
}

function fontSizeOf(written = '', inherited = DEFAULT_FONT_SIZE): number {
  const size = Object.hasOwn(FONT_SIZES, written) ? FONT_SIZES[written] : written
  return size && /^[\d.]/.test(size) ? pixels(size, inherited) : inherited
}

/** An element's style at this moment. It inherits from `parent`, which for what a `use` shows is not its parent in the tree. */
export function styled(
  element: Element,
  page: Page,
  parent: Styled | undefined = element.parentElement ? styled(element.parentElement, page) : undefined,
): Styled {
  const name = nameOf(element)
  const attributes = attributesOf(element)
  const isInHtml = parent?.holdsHtml ?? name === 'html'
  const isHtml = isInHtml && name !== 'svg'
  const ofRules = page.rules.filter((rule) => rule.matches(element)).flatMap((rule) => rule.declarations)
  const inline = attributes.style ? parseStyle(attributes.style) : []
  const declarations = [
    ...(isInHtml ? htmlDefaults(element) : []),
    ...(isHtml ? [] : presentationOf(attributes)),
    ...ofRules.filter(hasItsUnit),
    ...(isHtml ? inline.filter(hasItsUnit) : inline),
  ].sort((a, b) => Number(a.isImportant) - Number(b.isImportant))

  const variable = variablesIn(declarations, parent?.variable ?? noVariable)
  const own = ownStyle(declarations, variable, parent)
  const fontSize = fontSizeOf(own.get('font-size'), parent?.fontSize)
  const style = new Map([...[...(parent?.style ?? [])].filter(([property]) => INHERITED.test(property)), ...own])
  // A length is inherited as pixels, and a bare number as a factor.
  if (/\d[a-z%]+$/.test(own.get('line-height') ?? ''))
    style.set('line-height', `${pixels(own.get('line-height'), fontSize)}px`)

  let children: Styled['children'] | undefined
  const node: Styled = {
    element,
    name,
    attributes,
    page,
    parent,
    own,
    style,
    fontSize,
    variable,
    holdsHtml: isHtml || name === 'foreignObject',
    get children() {
      children ??= contentOf(element).map((child) => (typeof child === 'string' ? child : styled(child, page, node)))
      return children
    },
  }
  return node
}

export const elementsIn = ({ children }: Styled): Styled[] => children.filter((child) => typeof child !== 'string')

/** The element and all those inside it, in the order in which they start. */
export const treeOf = (node: Styled): Styled[] => [node, ...elementsIn(node).flatMap(treeOf)]

/** The element and all those around it, the innermost first. */
export const lineageOf = (node: Styled | undefined): Styled[] => (node ? [node, ...lineageOf(node.parent)] : [])

/** A length in pixels, unless it is `auto`, or a part of a `whole` that is not known. */
export function lengthOf({ style, fontSize }: Styled, property: string, whole?: number): number | undefined {
  const value = style.get(property) ?? ''
  if (!/^-?[\d.]/.test(value)) return undefined
  if (!value.endsWith('%')) return pixels(value, fontSize)
  return whole && Number.isFinite(whole) ? (Number.parseFloat(value) * whole) / 100 : undefined
}

/** Nothing if the property is not set, or is no plain colour. */
export function colourOf({ style }: Styled, property: string, initial?: string): Colour | undefined {
  const value = style.get(property) ?? initial
  const rgb = value && asRgb(isCurrentColour(value) ? (style.get('color') ?? 'black') : value)
  return rgb ? readColour(rgb) : undefined
}

/** What an element's text is measured in. */
export function fontOf({ style, fontSize, page }: Styled): Font {
  const weight = style.get('font-weight') ?? ''
  return {
    size: fontSize,
    isBold: weight.startsWith('bold') || Number(weight) > 500,
    isMonospace: isMonospaceFamily(style.get('font-family') ?? ''),
    family: page.typeface.family,
  }
}
