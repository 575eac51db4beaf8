import { between, bottomOf, rightOf, shared } from '../boxes.js'
import type { Box, Placeholder } from '../model.js'
import { at, childrenOf, descendantsOf, EMU_PER_PIXEL, textIn, type Xml } from '../xml.js'
import { boxOf, type Drawn, isOnItsSide, paintOfShape, placeOf } from './layers.js'
import { levelsOf } from './levels.js'
import { fillIn } from './paints.js'

/** PowerPoint's own, where a template says nothing. */
const INSETS = { lIns: 91_440, tIns: 45_720, rIns: 91_440, bIns: 45_720 }
const KINDS: Record<string, Placeholder['kind']> = {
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

export const placeholderShapesIn = (part: Xml): Xml[] =>
  childrenOf(at(part, 'p:cSld', 'p:spTree'), 'p:sp').filter(placeOf)
export const kindOf = (shape: Xml): Placeholder['kind'] => KINDS[placeOf(shape)?.type ?? 'obj'] ?? 'other'

/** What a layout needs of its master. */
export interface Master extends Drawn {
  fonts: Xml | undefined
  slide: Box
}

/** What a layout's placeholder does not say, the master's of the same kind does. One without a place is none. */
export async function readPlaceholder(shape: Xml, layout: Drawn, master: Master): Promise<Placeholder | undefined> {
  const kind = kindOf(shape)
  const inherited = placeholderShapesIn(master.xml).find(
    (each) => kindOf(each) === (/picture|other/.test(kind) ? 'body' : kind),
  )
  const first = <Value>(read: (each: Xml | undefined) => Value | undefined) => read(shape) ?? read(inherited)
  const inBody = (name: string) => first((each) => at(each, 'p:txBody', 'a:bodyPr')?.attributes[name])
  const transform = first((each) => at(each, 'p:spPr', 'a:xfrm'))
  const [left = 0, top = 0, right = 0, bottom = 0] = Object.entries(INSETS).map(([name, usual]) =>
    kind === 'picture' ? 0 : Number(inBody(name) ?? usual) / EMU_PER_PIXEL,
  )
  const outer = boxOf(transform)
  const box = between(outer.x + left, outer.y + top, rightOf(outer) - right, bottomOf(outer) - bottom)
  const seen = shared(box, master.slide)
  if (!(seen.width > 0 && outer.height > 0 && outer.y < master.slide.height && bottomOf(outer) > 0)) return undefined

  const styles = [
    ...[shape, inherited].map((each) => at(each, 'p:txBody', 'a:lstStyle')),
    at(master.xml, 'p:txStyles', `p:${kind === 'title' || kind === 'body' ? kind : 'other'}Style`),
  ]
  const hasOwnFill = fillIn(at(shape, 'p:spPr')) ?? at(shape, 'p:style')
  const paint = await (hasOwnFill || !inherited ? paintOfShape(shape, layout) : paintOfShape(inherited, master))
  const fields = descendantsOf(shape).flatMap(({ name, attributes }) =>
    name === 'a:fld' ? (attributes.type ?? []) : [],
  )
  const { hasCustomPrompt: _prompt, ...attributes } = placeOf(shape) ?? {}
  return {
    kind,
    attributes,
    box,
    insets: [left, top, right, bottom],
    levels: levelsOf(styles, master.fonts),
    anchor: inBody('anchor') ?? 't',
    isVertical: ((inBody('vert') ?? 'horz') !== 'horz') !== isOnItsSide(transform),
    fill: paint?.at(0.5, 0.5),
    prompt: [at(shape, 'p:nvSpPr', 'p:cNvPr')?.attributes.name, textIn(at(shape, 'p:txBody')), ...fields].join(' '),
  }
}
