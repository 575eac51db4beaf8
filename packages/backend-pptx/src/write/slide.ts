import { NAMESPACES, type Xml, x } from '@crossdeck/office/internal'
import { clicksOn } from '../folded.js'
import type { Backdrop } from '../model.js'
import type { Page, Shape } from '../placed.js'
import { fillsBackground } from '../scene/backdrop.js'
import type { Template } from '../template/open.js'
import { CENTRE, colour, cropped, DEGREE, fill, groupOf, percent } from './drawing.js'
import { blip, type Host, numbered, shapeXml } from './shapes.js'
import { timingXml } from './timing.js'

function backgroundXml(backdrop: Backdrop, template: Template, host: Host): Xml | undefined {
  const { picture, gradient } = backdrop
  let paint = backdrop.colour && fill(backdrop.colour)
  if (picture && fillsBackground(backdrop)) {
    paint = x(
      'a:blipFill',
      {},
      blip(picture.file, host),
      cropped(picture.file, template, picture.focus),
      x('a:stretch', {}, x('a:fillRect')),
    )
  } else if (gradient) {
    const stops = gradient.stops.map((stop) =>
      x('a:gs', { pos: percent(Math.min(Math.max(stop.at, 0), 1)) }, colour(stop.colour)),
    )
    // CSS counts from the top, and PowerPoint from the right.
    const shape =
      gradient.degrees === undefined
        ? x('a:path', { path: 'circle' }, x('a:fillToRect', { l: 50_000, t: 50_000, r: 50_000, b: 50_000 }))
        : x('a:lin', { ang: ((((gradient.degrees - 90) % 360) + 360) % 360) * DEGREE })
    paint = x('a:gradFill', {}, x('a:gsLst', {}, stops), shape)
  }
  return paint && x('p:bg', {}, x('p:bgPr', {}, paint, x('a:effectLst')))
}

/** A picture that lets the background show is a shape behind all others. */
function pictureBehind(backdrop: Backdrop, template: Template): Shape[] {
  if (!backdrop.picture || fillsBackground(backdrop) || (backdrop.picture.side && !template.isOwn)) return []
  const { file, alt, opacity, side, covers, focus = CENTRE } = backdrop.picture
  const room = {
    x: side === 'right' ? template.width / 2 : 0,
    y: 0,
    width: template.width / (side ? 2 : 1),
    height: template.height,
  }
  const scale = Math.min(room.width / file.width, room.height / file.height)
  const within = {
    x: room.x + (room.width - file.width * scale) * focus.x,
    y: (room.height - file.height * scale) * focus.y,
    width: file.width * scale,
    height: file.height * scale,
  }
  return [{ kind: 'picture', file, alt, box: covers ? room : within, covers, focus, opacity, cues: [] }]
}

export function slideXml(page: Page, transition: Xml | undefined, template: Template, host: Host): Xml {
  const { slide, scene } = page.content
  const { backdrop, colours } = scene
  const shapes = numbered([...pictureBehind(backdrop, template), ...page.shapes])
  const map = colours.hasOwnMap ? x('a:overrideClrMapping', colours.palette.map) : x('a:masterClrMapping')
  return x(
    'p:sld',
    { ...NAMESPACES, showMasterSp: page.hidesLayoutShapes ? false : undefined },
    x(
      'p:cSld',
      {},
      backgroundXml(backdrop, template, host),
      groupOf(shapes.map(([shape, id]) => shapeXml(shape, id, host, shapes))),
    ),
    x('p:clrMapOvr', {}, map),
    transition,
    timingXml(shapes, clicksOn(slide), host.ink),
  )
}
