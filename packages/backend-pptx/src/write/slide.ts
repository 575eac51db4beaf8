import type { Deck } from '@crossdeck/ir'
import type { Backdrop, Page, Shape } from '../model.js'
import type { Template } from '../template/open.js'
import { NAMESPACES, type Xml, x } from '../xml.js'
import { colour, fill, groupOf, percent } from './drawing.js'
import { blip, type Host, shapeXml } from './shapes.js'
import { timingXml } from './timing.js'

const SPEEDS = { default: 'med', fast: 'fast', slow: 'slow' }
const DEGREE = 60_000

const fillsBackground = ({ picture }: Backdrop) => picture?.covers && picture.opacity === 1

function backgroundXml(backdrop: Backdrop, { width, height }: Template, host: Host): Xml | undefined {
  const { picture, gradient } = backdrop
  let paint = backdrop.colour && fill(backdrop.colour)
  if (picture && fillsBackground(backdrop)) {
    const ratio = picture.file.width / picture.file.height / (width / height)
    const [sides, ends] = [ratio, 1 / ratio].map((excess) => percent(Math.max(1 - 1 / excess, 0) / 2))
    paint = x(
      'a:blipFill',
      {},
      blip(picture.file, host),
      x('a:srcRect', { l: sides, t: ends, r: sides, b: ends }),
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
function pictureBehind(backdrop: Backdrop, { width, height }: Template): Shape[] {
  if (!backdrop.picture || fillsBackground(backdrop)) return []
  const { file, opacity } = backdrop.picture
  const scale = Math.min(width / file.width, height / file.height)
  const box = {
    x: (width - file.width * scale) / 2,
    y: (height - file.height * scale) / 2,
    width: file.width * scale,
    height: file.height * scale,
  }
  return [{ kind: 'picture', file, alt: '', box, opacity, cues: [] }]
}

function transitionXml({ content: { slide } }: Page, { settings }: Deck): Xml | undefined {
  const name = slide.transition?.enter ?? settings.transition ?? 'none'
  const effect = name === 'none' ? undefined : name === 'fade' || name === 'zoom' ? x(`p:${name}`) : x('p:push')
  const advTm = (slide.autoslide ?? settings.autoslide) || undefined
  return effect || advTm
    ? x(
        'p:transition',
        { spd: SPEEDS[slide.transition?.speed ?? 'default'], advTm: advTm && Math.min(advTm, 2 ** 31) },
        effect,
      )
    : undefined
}

export function slideXml(page: Page, deck: Deck, template: Template, host: Host): Xml {
  const { slide, backdrop } = page.content
  const shapes = [...pictureBehind(backdrop, template), ...page.shapes]
  // A link has the theme's colour for links, whatever its text says.
  const ink = host.bulletColour
  const colours = ink
    ? x('a:overrideClrMapping', { ...template.colourMap, hlink: ink, folHlink: ink, accent1: ink })
    : x('a:masterClrMapping')
  return x(
    'p:sld',
    NAMESPACES,
    x(
      'p:cSld',
      {},
      backgroundXml(backdrop, template, host),
      groupOf(shapes.map((shape, index) => shapeXml(shape, index + 2, host))),
    ),
    x('p:clrMapOvr', {}, colours),
    transitionXml(page, deck),
    timingXml(shapes, slide.steps),
  )
}
