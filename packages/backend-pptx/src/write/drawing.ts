// The pieces of DrawingML that every part uses.
import { type Box, emu, type Xml, x } from '@crossdeck/office/internal'
import type { Colour, Focus } from '../model.js'

export const DEGREE = 60_000
export const percent = (part: number): number => part * 100_000

export function colour({ name, alpha = 1, brightness = 0, saturation = 1 }: Colour): Xml {
  const isFixed = name.startsWith('#')
  return x(
    isFixed ? 'a:srgbClr' : 'a:schemeClr',
    { val: isFixed ? name.slice(1).toUpperCase() : name },
    saturation !== 1 && x('a:satMod', { val: percent(saturation) }),
    brightness !== 0 && x('a:lumMod', { val: percent(1 - Math.abs(brightness)) }),
    brightness > 0 && x('a:lumOff', { val: percent(brightness) }),
    alpha < 1 && x('a:alpha', { val: percent(alpha) }),
  )
}

export const fill = (paint: Colour | undefined): Xml => (paint ? x('a:solidFill', {}, colour(paint)) : x('a:noFill'))
export const line = (paint: Colour | undefined, name = 'a:ln', width = 1, isDashed = false): Xml =>
  x(name, { w: emu(width) }, fill(paint), isDashed && x('a:prstDash', { val: 'dash' }))
export const geometry = (prst: string): Xml => x('a:prstGeom', { prst }, x('a:avLst'))

export function rounded({ width, height }: Box, radius: number): Xml {
  const part = Math.round(percent(Math.min(radius / Math.min(width, height), 0.5)))
  return x('a:prstGeom', { prst: 'roundRect' }, x('a:avLst', {}, x('a:gd', { name: 'adj', fmla: `val ${part}` })))
}

export const CENTRE: Focus = { x: 0.5, y: 0.5 }

/** What is cut off a picture that is to fill a box. */
export function cropped(
  picture: Pick<Box, 'width' | 'height'>,
  box: Pick<Box, 'width' | 'height'>,
  focus = CENTRE,
): Xml {
  const ratio = picture.width / picture.height / (box.width / box.height)
  const across = percent(Math.max(1 - 1 / ratio, 0))
  const down = percent(Math.max(1 - ratio, 0))
  return x('a:srcRect', { l: across * focus.x, t: down * focus.y, r: across * (1 - focus.x), b: down * (1 - focus.y) })
}

export const transform = (box: Box, name = 'a:xfrm', turn?: { rot: number; flipH: boolean }): Xml =>
  x(
    name,
    { rot: turn?.rot || undefined, flipH: turn?.flipH || undefined },
    x('a:off', { x: emu(box.x), y: emu(box.y) }),
    x('a:ext', { cx: emu(Math.max(box.width, 0)), cy: emu(Math.max(box.height, 0)) }),
  )

/** What holds a table or a chart. `uri` says which. */
export const graphicFrame = (
  names: { id: number; name: string; descr?: string },
  box: Box,
  uri: string,
  content: Xml,
): Xml =>
  x(
    'p:graphicFrame',
    {},
    x(
      'p:nvGraphicFramePr',
      {},
      x('p:cNvPr', names),
      x('p:cNvGraphicFramePr', {}, x('a:graphicFrameLocks', { noGrp: true })),
      x('p:nvPr'),
    ),
    transform(box, 'p:xfrm'),
    x('a:graphic', {}, x('a:graphicData', { uri }, content)),
  )

/** The tree of a part's shapes. Their ids start at 2. */
export const groupOf = (shapes: Xml[]): Xml =>
  x(
    'p:spTree',
    {},
    x('p:nvGrpSpPr', {}, x('p:cNvPr', { id: 1, name: '' }), x('p:cNvGrpSpPr'), x('p:nvPr')),
    x('p:grpSpPr'),
    shapes,
  )

/** Morph takes two shapes for the same if their names are equal and start with `!!`. */
export const nameOf = ({ morphId }: { morphId?: string }, kind: string, id: number): string =>
  morphId ? `!!${morphId}` : `${kind} ${id}`

/** Something for the programs that know a newer part of the format, and something else for the others. */
export const withFallback = (requires: Record<string, string>, choice: Xml, fallback: Xml): Xml =>
  x(
    'mc:AlternateContent',
    { 'xmlns:mc': 'http://schemas.openxmlformats.org/markup-compatibility/2006' },
    x('mc:Choice', requires, choice),
    x('mc:Fallback', {}, fallback),
  )
