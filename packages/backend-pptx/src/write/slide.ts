import { halfAt } from '../layout/arrangements.js'
import type { Backdrop, Page, Shape } from '../model.js'
import type { Template } from '../template/open.js'
import { NAMESPACES, type Xml, x } from '../xml.js'
import { colour, cropped, fill, groupOf, percent } from './drawing.js'
import { blip, type Host, shapeXml } from './shapes.js'
import { timingXml } from './timing.js'

const DEGREE = 60_000

const fillsBackground = ({ picture }: Backdrop) => picture?.covers && picture.opacity === 1 && !picture.side

function backgroundXml(backdrop: Backdrop, template: Template, host: Host): Xml | undefined {
  const { picture, gradient } = backdrop
  let paint = backdrop.colour && fill(backdrop.colour)
  if (picture && fillsBackground(backdrop)) {
    paint = x(
      'a:blipFill',
      {},
      blip(picture.file, host),
      cropped(picture.file, template),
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
  if (!backdrop.picture || fillsBackground(backdrop)) return []
  const { file, opacity, side, covers } = backdrop.picture
  const room = side ? halfAt(side, template) : { x: 0, y: 0, width: template.width, height: template.height }
  const scale = Math.min(room.width / file.width, room.height / file.height)
  const within = {
    x: room.x + (room.width - file.width * scale) / 2,
    y: (room.height - file.height * scale) / 2,
    width: file.width * scale,
    height: file.height * scale,
  }
  return [{ kind: 'picture', file, alt: '', box: covers ? room : within, covers, opacity, cues: [] }]
}

export function slideXml(page: Page, transition: Xml | undefined, template: Template, host: Host): Xml {
  const { slide, backdrop } = page.content
  const shapes = [...pictureBehind(backdrop, template), ...page.shapes]
  // A link has the theme's colour for links, whatever its text says.
  const ink = host.bulletColour
  const colours = ink
    ? x('a:overrideClrMapping', {
        ...template.colourMap,
        hlink: ink,
        folHlink: ink,
        ...(!backdrop.isLayouts && { accent1: ink }),
      })
    : x('a:masterClrMapping')
  return x(
    'p:sld',
    { ...NAMESPACES, showMasterSp: page.hidesLayoutShapes ? false : undefined },
    x(
      'p:cSld',
      {},
      backgroundXml(backdrop, template, host),
      groupOf(shapes.map((shape, index) => shapeXml(shape, index + 2, host))),
    ),
    x('p:clrMapOvr', {}, colours),
    transition,
    timingXml(shapes, slide.steps),
  )
}
