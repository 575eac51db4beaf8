// Gives each element of a picture the style that a browser would compute for it.
import { type Declaration, parseStyle } from '../../svg/css.js'
import { PAINTS } from '../../svg/recolour.js'
import { elementsOf, type XmlElement } from '../../svg/tree.js'
import { pixels } from '../dom/styles.js'
import { htmlDefaults } from './html-defaults.js'
import { rulesOf } from './rules.js'
import { longhandsOf } from './shorthands.js'
import { asRgb, type Lookup, resolve } from './values.js'

/** An element with its style, in which no variable or shorthand is left. */
export interface Styled {
  element: XmlElement
  /** What is declared for the element itself. */
  own: Map<string, string>
  /** That, and what it inherits. */
  style: Map<string, string>
  fontSize: number
  children: (Styled | string)[]
  /** What a `use` shows, if variables may give that another style here than where it is defined. */
  instance?: Styled
}

interface Parent extends Pick<Styled, 'style' | 'fontSize'> {
  variable: Lookup
  holdsHtml: boolean
  table?: XmlElement
  /** An element below the root has set a variable. */
  hasLocalVariables?: boolean
  /** The targets of the `use` elements that lead here. */
  used: XmlElement[]
}

/** A decoration is not inherited, but is drawn through all that is inside, which comes to the same. */
const INHERITED =
  /^(?:color$|font-|line-height|white-space|text-(?:align|decoration|transform)|list-style|visibility|direction|(?:overflow|word)-(?:wrap|break)|fill|stroke)/
const FONT_SIZES = new Map(
  Object.entries({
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
  }),
)
const TAKES_PARENTS = /^(?:inherit|unset|revert)$/

/** An attribute that stands for a declaration which has to be worked out. */
export const isStyleAttribute = (name: string, value: string): boolean =>
  [...PAINTS, 'lighting-color', 'fill-opacity', 'stroke-opacity', 'stop-opacity', 'flood-opacity'].includes(name) ||
  /^font-(?:size|family|weight|style)$/.test(name) ||
  (/^[a-z-]+$/.test(name) && !/^(?:style|content|href|data-.*|aria-.*)$/.test(name) && value.includes('var('))

/** A browser drops a colour that it cannot read, so that the one before it counts. */
const isValid = (property: string, value: string) =>
  value !== '' &&
  (!/^(?:fill|stroke)$|color$/.test(property) ||
    /^currentcolor$/i.test(value) ||
    (!property.endsWith('color') && /^(?:none$|context-|url\()/i.test(value)) ||
    TAKES_PARENTS.test(value) ||
    asRgb(value) !== undefined)

function variablesIn(declarations: Declaration[], outer: Lookup): Lookup {
  const own = new Map(declarations.map(({ property, value }) => [property, value]))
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

function ownStyle(declarations: Declaration[], variable: Lookup, parent: Parent): Map<string, string> {
  const own = new Map<string, string>()
  const lookUp: Lookup = (name) => (name === 'color' ? (own.get(name) ?? parent.style.get(name)) : variable(name))
  // Other colours can be made from `color`.
  const isColour = ({ property }: Declaration) => property === 'color'
  for (const declared of [...declarations.filter(isColour), ...declarations.filter((each) => !isColour(each))]) {
    for (const [property, value] of longhandsOf(declared.property, resolve(declared.value, lookUp) ?? 'unset')) {
      if (TAKES_PARENTS.test(value) || (property === 'color' && /^currentcolor$/i.test(value))) own.delete(property)
      else if (isValid(property, value)) own.set(property, value)
    }
  }
  return own
}

export function cascade(root: XmlElement): Styled {
  const rulesFor = rulesOf(root)
  const targets = new Map(elementsOf(root).map((element) => [`#${element.attributes.id}`, element]))
  const styled = (element: XmlElement, parent: Parent): Styled => {
    const { name, attributes } = element
    const isHtml = parent.holdsHtml && name !== 'svg'
    const table = name === 'table' ? element : parent.table
    const ofAttributes = Object.entries(attributes).flatMap(([property, value]) =>
      isStyleAttribute(property, value) ? { property, value: value.trim(), isImportant: false } : [],
    )
    const all = [
      ...(isHtml ? htmlDefaults(element, table) : ofAttributes),
      ...rulesFor(element),
      ...parseStyle(attributes.style ?? ''),
    ].sort((a, b) => Number(a.isImportant) - Number(b.isImportant))
    const isVariable = ({ property }: Declaration) => property.startsWith('--')
    const variable = variablesIn(all.filter(isVariable), parent.variable)
    const own = ownStyle(
      all.filter((each) => !isVariable(each)),
      variable,
      parent,
    )
    const size = FONT_SIZES.get(own.get('font-size') ?? '') ?? own.get('font-size') ?? ''
    const fontSize = /^[\d.]/.test(size) ? pixels(size, parent.fontSize) : parent.fontSize
    const style = new Map([...[...parent.style].filter(([property]) => INHERITED.test(property)), ...own])
    // A length is inherited as pixels, and a bare number as a factor.
    if (/\d[a-z%]+$/.test(own.get('line-height') ?? ''))
      style.set('line-height', `${pixels(own.get('line-height'), fontSize)}px`)
    const hasLocalVariables = parent.hasLocalVariables || (element !== root && variable !== parent.variable)
    const holdsHtml = isHtml || name === 'foreignObject'
    const asParent = { style, fontSize, variable, table, holdsHtml, hasLocalVariables, used: parent.used }
    const target = name === 'use' && hasLocalVariables && targets.get(attributes.href ?? attributes['xlink:href'] ?? '')
    const instance =
      target && !parent.used.includes(target)
        ? styled(target, { ...asParent, used: [...parent.used, target] })
        : undefined
    const children = element.children.map((child) => (typeof child === 'string' ? child : styled(child, asParent)))
    return { element, own, style, fontSize, children, instance }
  }
  return styled(root, { style: new Map(), fontSize: 16, variable: () => undefined, holdsHtml: false, used: [] })
}

export const elementsIn = ({ children }: Styled): Styled[] => children.filter((child) => typeof child !== 'string')

/** A length in pixels, unless it is `auto`, or a part of a `whole` that is not known. */
export function lengthOf({ style, fontSize }: Styled, property: string, whole?: number): number | undefined {
  const value = style.get(property) ?? ''
  if (!/^-?[\d.]/.test(value)) return undefined
  if (!value.endsWith('%')) return pixels(value, fontSize)
  return whole && Number.isFinite(whole) ? (Number.parseFloat(value) * whole) / 100 : undefined
}
