// The elements and classes that the pages of asciidoctor-reveal.js have, as authors' stylesheets were written against them.
import type { HandledType } from '../../renderer.js'
import type { DefaultHandler } from '../index.js'
import { code } from './code.js'
import { admonition, container, quote } from './containers.js'
import { image, inlineImage } from './images.js'
import * as inlines from './inlines.js'
import { agenda, descriptionList, list } from './lists.js'
import { table, tableCell } from './tables.js'
import { paragraph } from './text.js'

/** Only the types that are spelled otherwise than in our own markup. */
export const CLASSIC_HANDLERS: { readonly [Type in HandledType]?: DefaultHandler<Type> } = {
  ...inlines,
  admonition,
  agenda,
  code,
  container,
  descriptionList,
  image,
  inlineImage,
  list,
  paragraph,
  quote,
  table,
  tableCell,
}
