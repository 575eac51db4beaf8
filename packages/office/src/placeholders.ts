// What a shape inherits from the placeholders of its layout and its master.
import { at, childrenOf, EMU_PER_PIXEL, isSet, type Xml } from './xml.js'

export type PlaceholderKind = 'title' | 'body' | 'picture' | 'footer' | 'number' | 'date' | 'other'

/** PowerPoint's own, where a template says nothing. */
const INSETS = { lIns: 91_440, tIns: 45_720, rIns: 91_440, bIns: 45_720 }
const KINDS: Record<string, PlaceholderKind> = {
  title: 'title',
  ctrTitle: 'title',
  subTitle: 'body',
  body: 'body',
  obj: 'body',
  pic: 'picture',
  clipArt: 'picture',
  ftr: 'footer',
  sldNum: 'number',
  dt: 'date',
}

/** A shape's first child has its name, and says whether it is a placeholder. */
export const placeOf = (shape: Xml): Record<string, string> | undefined =>
  at(childrenOf(shape)[0], 'p:nvPr', 'p:ph')?.attributes
export const isHidden = (shape: Xml) => isSet(at(childrenOf(shape)[0], 'p:cNvPr')?.attributes.hidden)

export const placeholderShapesIn = (part: Xml | undefined): Xml[] =>
  childrenOf(at(part, 'p:cSld', 'p:spTree'), 'p:sp').filter(placeOf)
export const kindOf = (shape: Xml): PlaceholderKind => KINDS[placeOf(shape)?.type ?? 'obj'] ?? 'other'

/** The layout's placeholder that one of a slide fills: that with its index, or else one of its kind. */
export function onLayout(shape: Xml, layout: Xml | undefined): Xml | undefined {
  const places = placeholderShapesIn(layout)
  const { idx } = placeOf(shape) ?? {}
  const ofKind = places.filter((each) => kindOf(each) === kindOf(shape))
  const hasIndex = (each: Xml) => idx !== undefined && placeOf(each)?.idx === idx
  return ofKind.find(hasIndex) ?? (kindOf(shape) === 'title' ? undefined : places.find(hasIndex)) ?? ofKind[0]
}

/** The master's placeholder of the same kind. */
export function onMaster(shape: Xml, master: Xml | undefined): Xml | undefined {
  const kind = kindOf(shape)
  return placeholderShapesIn(master).find((each) => kindOf(each) === (/picture|other/.test(kind) ? 'body' : kind))
}

/** A shape and the placeholders that it inherits from, the nearest first. */
export type Lineage = readonly (Xml | undefined)[]

/** The first that any of them says. */
export function inherited<Value>(lineage: Lineage, read: (each: Xml) => Value | undefined): Value | undefined {
  for (const each of lineage) {
    const value = each && read(each)
    if (value !== undefined) return value
  }
  return undefined
}

export const ofTextBody = (lineage: Lineage, name: string): string | undefined =>
  inherited(lineage, (each) => at(each, 'p:txBody', 'a:bodyPr')?.attributes[name])

/** Left, top, right and bottom. */
export const insetsOf = (lineage: Lineage): number[] =>
  Object.entries(INSETS).map(([name, usual]) => Number(ofTextBody(lineage, name) ?? usual) / EMU_PER_PIXEL)

/** The lists of styles for a placeholder's text, the nearest first. */
export const listStylesOf = (lineage: Lineage, kind: PlaceholderKind, master: Xml | undefined): Lineage => [
  ...lineage.map((each) => at(each, 'p:txBody', 'a:lstStyle')),
  at(master, 'p:txStyles', `p:${kind === 'title' || kind === 'body' ? kind : 'other'}Style`),
]
