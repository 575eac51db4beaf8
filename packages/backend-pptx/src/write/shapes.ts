import type { MediaFile, PanelShape, PictureShape, SetParagraph, Shape, TextShape } from '../model.js'
import { SLIDE_NUMBER } from '../template/placeholder.js'
import { emu, POWERPOINT_2010, type Xml, x } from '../xml.js'
import { cropped, fill, geometry, line, nameOf, percent, rounded, transform, withFallback } from './drawing.js'
import { tableXml } from './table.js'
import { paragraphsXml, runProperties, type TextHost } from './text.js'

/** What shapes need of their slide. */
export interface Host extends TextHost {
  number: number
  /** Returns the id of the slide's relationship to a part. */
  relate(kind: string, path: string): string
}

const OFFICE = 'http://schemas.microsoft.com/office'

export function blip({ path, fallback }: MediaFile, host: Host, opacity = 1): Xml {
  const svg =
    fallback &&
    x('asvg:svgBlip', { 'xmlns:asvg': `${OFFICE}/drawing/2016/SVG/main`, 'r:embed': host.relate('image', path) })
  const extension = svg && x('a:extLst', {}, x('a:ext', { uri: '{96DAC541-7B7A-43D3-8B79-37D633B846F1}' }, svg))
  return x(
    'a:blip',
    { 'r:embed': host.relate('image', fallback ?? path) },
    opacity < 1 && x('a:alphaModFix', { amt: percent(opacity) }),
    extension,
  )
}

function pictureXml(shape: PictureShape, id: number, host: Host): Xml {
  const { file, alt, box, link, film, opacity, covers, fill: behind } = shape
  const kind = film?.isAudio ? 'audio' : 'video'
  const embedded =
    film &&
    x('p14:media', { ...POWERPOINT_2010, 'r:embed': host.relate(`${OFFICE}/2007/relationships/media`, film.path) })
  const playing = film && [
    x(`a:${kind}File`, { 'r:link': host.relate(kind, film.path) }),
    x('p:extLst', {}, x('p:ext', { uri: '{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}' }, embedded)),
  ]
  const click = film ? x('a:hlinkClick', { 'r:id': '', action: 'ppaction://media' }) : link && host.link(link)
  return x(
    'p:pic',
    {},
    x(
      'p:nvPicPr',
      {},
      x('p:cNvPr', { id, name: nameOf(shape, 'Picture', id), descr: alt }, click),
      x('p:cNvPicPr', {}, x('a:picLocks', { noChangeAspect: true })),
      x('p:nvPr', {}, playing),
    ),
    x('p:blipFill', {}, blip(file, host, opacity), covers && cropped(file, box), x('a:stretch', {}, x('a:fillRect'))),
    x('p:spPr', {}, transform(box), geometry('rect'), behind && fill(behind)),
  )
}

function placeholderXml(
  { placeholder, box, paragraphs, isSlideNumber, morphId }: TextShape & Required<Pick<TextShape, 'placeholder'>>,
  id: number,
  host: Host,
): Xml {
  const {
    attributes,
    insets: [left, top, right, bottom],
  } = placeholder
  const outer = { x: box.x - left, y: box.y - top, width: box.width + left + right, height: box.height + top + bottom }
  // One that is where its layout has it follows the layout.
  const isInPlace =
    (['x', 'y', 'width', 'height'] as const).every((side) => Math.abs(box[side] - placeholder.box[side]) < 1) &&
    !placeholder.isStandIn &&
    !placeholder.isMoved
  const isBody = /^(?:obj|body|subTitle)$/.test(attributes.type ?? 'obj')
  const number = x(
    'a:fld',
    { id: SLIDE_NUMBER, type: 'slidenum' },
    runProperties(paragraphs[0]?.runs[0] ?? { text: '' }, undefined, host),
    x('a:t', {}, String(host.number)),
  )
  const name = nameOf({ morphId }, isBody ? 'Text' : /title/i.test(attributes.type ?? '') ? 'Title' : 'Footer', id)
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id, name }),
      x('p:cNvSpPr', {}, x('a:spLocks', { noGrp: true })),
      x('p:nvPr', {}, x('p:ph', attributes)),
    ),
    x('p:spPr', {}, !isInPlace && transform(outer)),
    x(
      'p:txBody',
      {},
      x('a:bodyPr', { anchor: isBody ? 't' : placeholder.anchor }),
      x('a:lstStyle'),
      isSlideNumber ? x('a:p', {}, number) : paragraphsXml(paragraphs, host, placeholder),
    ),
  )
}

function boxXml(shape: TextShape | PanelShape, id: number, host: Host): Xml {
  const { frame, box } = shape
  // Text keeps clear of round corners by itself.
  const clearance = (frame?.corner ?? 0) * (1 - Math.SQRT1_2)
  const [across = 0, down = 0] =
    shape.kind === 'text' ? shape.padding.map((side) => emu(Math.max(side - clearance, 0))) : []
  const body = x('a:bodyPr', { wrap: 'square', lIns: across, tIns: down, rIns: across, bIns: down }, x('a:noAutofit'))
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id, name: nameOf(shape, shape.kind === 'text' ? 'Text' : 'Shape', id) }),
      x('p:cNvSpPr', { txBox: shape.kind === 'text' || undefined }),
      x('p:nvPr'),
    ),
    x(
      'p:spPr',
      {},
      transform(box),
      frame?.corner ? rounded(box, frame.corner) : geometry('rect'),
      fill(frame?.fill),
      line(frame?.outline, 'a:ln', frame?.outlineWidth),
    ),
    shape.kind === 'text' && x('p:txBody', {}, body, x('a:lstStyle'), paragraphsXml(shape.paragraphs, host)),
  )
}

function plainXml(shape: Shape, id: number, host: Host): Xml {
  if (shape.kind === 'table') return tableXml(shape, id, host)
  if (shape.kind === 'text' && shape.placeholder)
    return placeholderXml({ ...shape, placeholder: shape.placeholder }, id, host)
  if (shape.kind !== 'picture') return boxXml(shape, id, host)
  if (!shape.mathml || !host.hasMath) return pictureXml(shape, id, host)
  const run = {
    text: shape.alt,
    math: { mathml: shape.mathml, width: 0, height: 0 },
    colour: host.bulletColour ? { name: host.bulletColour } : undefined,
  }
  const paragraph: SetParagraph = {
    runs: [run],
    level: 0,
    gap: 0,
    cues: [],
    align: 'center',
    fontSize: shape.fontSize ?? 32,
    spacing: 1,
    before: 0,
    margin: 0,
    hang: 0,
  }
  return boxXml({ kind: 'text', box: shape.box, paragraphs: [paragraph], padding: [0, 0], cues: [] }, id, host)
}

function hasFormula(shape: Shape): boolean {
  const paragraphs =
    shape.kind === 'table'
      ? shape.rows.flat().flatMap((cell) => cell?.paragraphs ?? [])
      : shape.kind === 'text'
        ? shape.paragraphs
        : []
  return (
    (shape.kind === 'picture' && shape.mathml !== undefined) ||
    paragraphs.some(({ runs }) => runs.some(({ math }) => math))
  )
}

/** A shape with a formula is there twice: with Office Math, and for programs that do not know that. */
export function shapeXml(shape: Shape, id: number, host: Host): Xml {
  if (!hasFormula(shape)) return plainXml(shape, id, host)
  return withFallback(
    { 'xmlns:a14': `${OFFICE}/drawing/2010/main`, Requires: 'a14' },
    plainXml(shape, id, { ...host, hasMath: true }),
    plainXml(shape, id, host),
  )
}
