// The small pieces that a chart's part is made of.
import { type Box, emu, type Xml, x } from '@crossdeck/office/internal'
import type { Colour } from '../model.js'
import { fill } from '../write/drawing.js'

type Value = string | number | boolean

/** Most settings are an element with one value. A flag that is left out counts as set, so each is written. */
export const settings = (values: Record<string, Value | undefined>): Xml[] =>
  Object.entries(values).flatMap(([name, val]) => (val === undefined ? [] : x(`c:${name}`, { val })))

export interface Stroke {
  colour: Colour
  /** In pixels of the slide. */
  width: number
  dash?: string
}

/** A fill and an outline. What is not given is not drawn. */
export function look(inside: Colour | undefined, stroke?: Stroke): Xml {
  const outline = stroke
    ? x(
        'a:ln',
        { w: emu(stroke.width) },
        fill(stroke.colour),
        stroke.dash && x('a:prstDash', { val: stroke.dash }),
        x('a:round'),
      )
    : x('a:ln', {}, fill(undefined))
  return x('c:spPr', {}, fill(inside), outline)
}

/** A manual layout, in parts of the chart's size. A label's is how far it is moved. */
export function layout({ x: left, y: top, width, height }: Partial<Box>, modes: Record<string, string> = {}): Xml {
  const parts = Object.entries({ x: left, y: top, w: width, h: height }).map(([name, part]) => [name, part?.toFixed(4)])
  return x('c:layout', {}, x('c:manualLayout', {}, settings(modes), settings(Object.fromEntries(parts))))
}

/** Office reads `_x0041_` in a cell as `A`, unless its first sign is escaped in the same way. */
export const literal = (text: string): string => text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
