import type { NodeOf } from '@crossdeck/ir'
import type { Content } from '../html.js'
import type { HandledType, RenderState } from '../renderer.js'
import { chart } from './chart.js'
import { code } from './code.js'
import { admonition, agenda, container, quote } from './containers.js'
import { diagram } from './diagram.js'
import { image, inlineImage } from './images.js'
import * as inlines from './inlines.js'
import { descriptionItem, descriptionList, list, listItem, term } from './lists.js'
import { inlineMath, math } from './math.js'
import { media } from './media.js'
import { raw, rawInline } from './raw.js'
import { footnote, slide } from './slide.js'
import { table, tableCell, tableRow } from './tables.js'
import { heading, paragraph, thematicBreak } from './text.js'

export type DefaultHandler<Type extends HandledType> = (node: NodeOf<Type>, state: RenderState) => Content

export const DEFAULT_HANDLERS: { readonly [Type in HandledType]: DefaultHandler<Type> } = {
  ...inlines,
  admonition,
  agenda,
  chart,
  code,
  container,
  descriptionItem,
  descriptionList,
  diagram,
  footnote,
  heading,
  image,
  inlineImage,
  inlineMath,
  list,
  listItem,
  math,
  media,
  paragraph,
  quote,
  raw,
  rawInline,
  slide,
  table,
  tableCell,
  tableRow,
  term,
  thematicBreak,
}
