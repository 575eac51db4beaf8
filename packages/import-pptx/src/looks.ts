// How a shape is filled and outlined, by itself or by its theme.
import type { Rgba } from '@crossdeck/ir'
import {
  at,
  childrenOf,
  colourElementIn,
  colourOf,
  fillIn,
  inherited,
  isSet,
  type Lineage,
  mainColourIn,
  referredFill,
  type Xml,
} from '@crossdeck/office/internal'
import type { Shape } from './shapes.js'
import type { Sheet } from './sheet.js'

export interface Fill {
  /** Such as `a:solidFill`. */
  xml: Xml
  /** What `phClr` stands for in it. */
  given?: Rgba
  /** The one colour that it comes nearest to. A picture has none. */
  colour?: Rgba
}

export interface Outline {
  fill: Fill
  /** The `a:ln` elements that describe it, the nearest first. */
  styles: Lineage
}

/** Nothing if it cannot be seen. `reference` is the element that has named one of the theme's styles. */
export function fillFrom(xml: Xml | undefined, reference: Xml | undefined, { theme }: Sheet): Fill | undefined {
  if (!xml || xml.name === 'a:noFill') return undefined
  const referred = colourElementIn(reference)
  const given = referred && colourOf(referred, theme.palette)
  const main = xml.name === 'a:pattFill' ? colourElementIn(at(xml, 'a:fgClr')) : mainColourIn(xml)
  const colour = main && colourOf(main, theme.palette, given)
  return xml.name === 'a:solidFill' && !colour?.[3] ? undefined : { xml, given, colour }
}

export function fillOf({ xml, kind, lineage, groupFill }: Shape, sheet: Sheet): Fill | undefined {
  if (kind === 'connector' || isSet(xml.attributes.useBgFill)) return undefined
  const reference = inherited(lineage, (each) => at(each, 'p:style', 'a:fillRef'))
  const own = inherited(lineage, (each) => fillIn(at(each, 'p:spPr')))
  return fillFrom(
    own?.name === 'a:grpFill' ? groupFill : (own ?? referredFill(reference, sheet.theme.formats)),
    reference,
    sheet,
  )
}

export function outlineOf({ lineage }: Shape, sheet: Sheet): Outline | undefined {
  const reference = inherited(lineage, (each) => at(each, 'p:style', 'a:lnRef'))
  const ofTheme = childrenOf(at(sheet.theme.formats, 'a:lnStyleLst'))[Number(reference?.attributes.idx ?? 0) - 1]
  const styles = [...lineage.map((each) => at(each, 'p:spPr', 'a:ln')), ofTheme]
  const fill = fillFrom(inherited(styles, fillIn), reference, sheet)
  return fill && { fill, styles }
}

/** The name of its form, such as `rect` or `rightArrow`. One that was drawn freely is `custom`. */
export const formOf = ({ lineage }: Shape): string =>
  inherited(lineage, (each) =>
    at(each, 'p:spPr', 'a:custGeom') ? 'custom' : at(each, 'p:spPr', 'a:prstGeom')?.attributes.prst,
  ) ?? 'rect'
