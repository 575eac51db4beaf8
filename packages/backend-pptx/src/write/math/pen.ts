// What all parts of Office Math are written with.
import { childrenOf, type Xml, x } from '@crossdeck/office/internal'
import { type Paint, type Row, token } from '../../math/terms.js'
import { colour, fill } from '../drawing.js'

export type Properties = Record<string, string | number | undefined | false>

export interface Pen {
  /** The run properties of DrawingML, in the colours of a term. */
  font(paint: Paint): Xml
  row(row: Row): Xml[]
  /** An argument of a structure. It is never empty, as both PowerPoint and LibreOffice would draw a box for it. */
  part(name: string, row: Row): Xml
  /** `properties` are written in their order, which must be that of the schema. */
  structure(name: string, paint: Paint, properties: Properties | Xml[], ...parts: (Xml | Xml[])[]): Xml
}

/** It takes no room, but counts as an operand. */
export const NOTHING = token('space', '\u200b')

export const values = (properties: Properties): Xml[] =>
  Object.entries(properties).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : x(`m:${name}`, { 'm:val': value }),
  )

function painted(font: Xml, paint: Paint): Xml {
  const ink = paint.colour ? fill({ name: paint.colour }) : childrenOf(font, 'a:solidFill')
  const ground = paint.background
    ? x('a:highlight', {}, colour({ name: paint.background }))
    : childrenOf(font, 'a:highlight')
  const others = childrenOf(font).filter(({ name }) => name !== 'a:solidFill' && name !== 'a:highlight')
  return x(font.name, font.attributes, ink, ground, others)
}

export function penFor(font: () => Xml, writeRow: (row: Row, pen: Pen) => Xml[]): Pen {
  const pen: Pen = {
    font: (paint) => painted(font(), paint),
    row: (row) => writeRow(row, pen),
    part: (name, row) =>
      x(`m:${name}`, {}, pen.row(row.every(({ kind }) => kind === 'phantom') ? [...row, NOTHING] : row)),
    structure(name, paint, properties, ...parts) {
      // Bars, roots and brackets take their colour and size from here.
      const control = x('m:ctrlPr', {}, pen.font(paint))
      const own = Array.isArray(properties) ? properties : values(properties)
      return x(`m:${name}`, {}, x(`m:${name}Pr`, {}, own, control), parts)
    },
  }
  return pen
}
