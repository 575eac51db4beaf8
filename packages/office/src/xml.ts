import { elementsOf, writeXml, type XmlElement } from '@crossdeck/engines/internal/svg'

export type Xml = XmlElement
type Child = Xml | string | false | undefined | null | readonly Child[]
type Value = string | number | boolean | undefined

function add(children: Xml['children'], child: Child): void {
  if (typeof child === 'string') children.push(child)
  else if (Array.isArray(child)) for (const each of child) add(children, each)
  else if (child) children.push(child as Xml)
}

/** The one way to make an element. Text is escaped when it is written, numbers are rounded, and `true` is 1. */
export function x(name: string, given: Record<string, Value> = {}, ...content: Child[]): Xml {
  const element: Xml = { name, attributes: {}, children: [] }
  for (const key in given) {
    const value = given[key]
    if (value !== undefined)
      element.attributes[key] = typeof value === 'string' ? value : String(Math.round(Number(value)))
  }
  add(element.children, content)
  return element
}

export const toDocument = (root: Xml): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${writeXml(root)}`

export const childrenOf = (parent: Xml | undefined, name?: string): Xml[] =>
  (parent?.children ?? []).filter((child): child is Xml => typeof child !== 'string' && (!name || child.name === name))

/** The first element down a path of names. */
export const at = (parent: Xml | undefined, ...names: string[]): Xml | undefined =>
  names.reduce((element, name) => childrenOf(element, name)[0], parent)

/** The element and all that are in it. */
export const descendantsOf = (root: Xml): Xml[] => elementsOf(root)

export const textIn = (element: Xml | undefined): string =>
  element?.children.map((child) => (typeof child === 'string' ? child : textIn(child))).join('') ?? ''

export const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true'

export const EMU_PER_PIXEL = 9525
export const emu = (pixels: number): number => pixels * EMU_PER_PIXEL
/** Font sizes are in hundredths of a point. */
export const centipoints = (pixels: number): number => pixels * 75

const SCHEMAS = 'http://schemas.openxmlformats.org'
/** How the namespaces of Strict Open XML start. */
export const STRICT = 'http://purl.oclc.org/ooxml/'
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`
export const CHARTS = `${SCHEMAS}/drawingml/2006/chart`
export const NAMESPACES = {
  'xmlns:a': `${SCHEMAS}/drawingml/2006/main`,
  'xmlns:r': RELATIONSHIPS,
  'xmlns:p': `${SCHEMAS}/presentationml/2006/main`,
}
export const POWERPOINT_2010 = { 'xmlns:p14': 'http://schemas.microsoft.com/office/powerpoint/2010/main' }
