import {
  at,
  type Box,
  between,
  bottomOf,
  boxOf,
  descendantsOf,
  fillIn,
  inherited,
  insetsOf,
  isOnItsSide,
  kindOf,
  listStylesOf,
  ofTextBody,
  onMaster,
  placeOf,
  rightOf,
  shared,
  textIn,
  type Xml,
} from '@crossdeck/office/internal'
import type { Placeholder } from '../model.js'
import { type Drawn, paintOfShape } from './layers.js'
import { levelsOf } from './levels.js'

/** What a layout needs of its master. */
export interface Master extends Drawn {
  fonts: Xml | undefined
  slide: Box
}

/** What a layout's placeholder does not say, the master's of the same kind does. One without a place is none. */
export async function readPlaceholder(shape: Xml, layout: Drawn, master: Master): Promise<Placeholder | undefined> {
  const kind = kindOf(shape)
  const parent = onMaster(shape, master.xml)
  const lineage = [shape, parent]
  const transform = inherited(lineage, (each) => at(each, 'p:spPr', 'a:xfrm'))
  const [left = 0, top = 0, right = 0, bottom = 0] = kind === 'picture' ? [] : insetsOf(lineage)
  const outer = boxOf(transform)
  const box = between(outer.x + left, outer.y + top, rightOf(outer) - right, bottomOf(outer) - bottom)
  const seen = shared(box, master.slide)
  if (!(seen.width > 0 && outer.height > 0 && outer.y < master.slide.height && bottomOf(outer) > 0)) return undefined

  const hasOwnFill = fillIn(at(shape, 'p:spPr')) ?? at(shape, 'p:style')
  const paint = await (hasOwnFill || !parent ? paintOfShape(shape, layout) : paintOfShape(parent, master))
  const fields = descendantsOf(shape).flatMap(({ name, attributes }) =>
    name === 'a:fld' ? (attributes.type ?? []) : [],
  )
  const { hasCustomPrompt: _prompt, ...attributes } = placeOf(shape) ?? {}
  return {
    kind,
    attributes,
    box,
    insets: [left, top, right, bottom],
    levels: levelsOf(listStylesOf(lineage, kind, master.xml), master.fonts),
    anchor: ofTextBody(lineage, 'anchor') ?? 't',
    isVertical: ((ofTextBody(lineage, 'vert') ?? 'horz') !== 'horz') !== isOnItsSide(transform),
    fill: paint?.at(0.5, 0.5),
    prompt: [at(shape, 'p:nvSpPr', 'p:cNvPr')?.attributes.name, textIn(at(shape, 'p:txBody')), ...fields].join(' '),
  }
}
