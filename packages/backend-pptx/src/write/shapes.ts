import {
  at,
  type Box,
  childrenOf,
  emu,
  isSame,
  POWERPOINT_2010,
  spellingXml,
  type Xml,
  x,
} from '@crossdeck/office/internal'
import type { Level, MediaFile, Placeholder } from '../model.js'
import type { ConnectorShape, GroupShape, PanelShape, PictureShape, SetParagraph, Shape, TextShape } from '../placed.js'
import { plainLevels } from '../template/levels.js'
import { SLIDE_NUMBER } from '../template/own/placeholder.js'
import { chartFrameXml } from './chart.js'
import { connectorXml, type Numbered } from './connectors.js'
import { cropped, DEGREE, fill, geometry, line, nameOf, percent, rounded, transform, withFallback } from './drawing.js'
import { bareMath } from './math.js'
import { tableXml } from './table.js'
import { paragraphsXml, type TextHost } from './text.js'

/** What shapes need of their slide. */
export interface Host extends TextHost {
  /** The slide's number as PowerPoint counts. */
  number: number
  /** Returns the id of the slide's relationship to a part. */
  relate(kind: string, path: string): string
}

const OFFICE = 'http://schemas.microsoft.com/office'
const DRAWING_2010 = `${OFFICE}/drawing/2010/main`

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

/** A turned picture's frame is given as it is before the turn, around the same centre. */
function beforeTurn({ turn }: MediaFile, box: Box): Box {
  const excess = (box.width - box.height) / 2
  return turn && turn.degrees % 180
    ? { x: box.x + excess, y: box.y - excess, width: box.height, height: box.width }
    : box
}

function pictureXml(shape: PictureShape, id: number, host: Host): Xml {
  const { file, alt, box, link, film, opacity, covers, focus, placeholder, fill: behind } = shape
  const frame = transform(
    beforeTurn(file, box),
    'a:xfrm',
    file.turn && { rot: file.turn.degrees * DEGREE, flipH: file.turn.isMirrored },
  )
  const crop =
    covers &&
    cropped(beforeTurn(file, { ...box, width: file.width, height: file.height }), beforeTurn(file, box), focus)
  const kind = film?.isAudio ? 'audio' : 'video'
  const embedded =
    film &&
    x('p14:media', { ...POWERPOINT_2010, 'r:embed': host.relate(`${OFFICE}/2007/relationships/media`, film.path) })
  const playing = film && [
    x(`a:${kind}File`, { 'r:link': host.relate(kind, film.path) }),
    x('p:extLst', {}, x('p:ext', { uri: '{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}' }, embedded)),
  ]
  const formula = shape.spells && spellingXml({ text: alt, math: bareMath(shape.spells) }, 'p')
  const click = film ? x('a:hlinkClick', { 'r:id': '', action: 'ppaction://media' }) : link && host.link(link)
  return x(
    'p:pic',
    {},
    x(
      'p:nvPicPr',
      {},
      x('p:cNvPr', { id, name: nameOf(shape, host.words.shapes.picture, id), descr: alt }, click),
      x('p:cNvPicPr', {}, x('a:picLocks', { noChangeAspect: true })),
      x('p:nvPr', {}, placeholder && x('p:ph', placeholder.attributes), playing, formula),
    ),
    x('p:blipFill', {}, blip(file, host, opacity), crop, x('a:stretch', {}, x('a:fillRect'))),
    x('p:spPr', {}, (!placeholder || file.turn) && [frame, geometry('rect')], behind && fill(behind)),
  )
}

/** A slide's number is a field, unless PowerPoint would count to another, as it does after an uncounted slide. */
function textOf({ paragraphs, placeholder, ink, isSlideNumber }: TextShape, host: Host): Xml[] {
  const written = paragraphsXml(paragraphs, host, placeholder, ink)
  const isField = isSlideNumber && paragraphs[0]?.runs[0]?.text === String(host.number)
  for (const run of isField ? childrenOf(written[0], 'a:r') : [])
    Object.assign(
      run,
      x('a:fld', { id: SLIDE_NUMBER, type: 'slidenum' }, at(run, 'a:rPr'), x('a:t', {}, String(host.number))),
    )
  return written
}

const NAMED = ['title', 'footer', 'number', 'date'] as const

function placeholderXml(shape: TextShape, placeholder: Placeholder, id: number, host: Host): Xml {
  const { box, anchor } = shape
  const [left, top, right, bottom] = placeholder.insets
  const outer = { x: box.x - left, y: box.y - top, width: box.width + left + right, height: box.height + top + bottom }
  // One that is where its layout has it follows the layout.
  const isInPlace = isSame(box, placeholder.box) && !placeholder.isStandIn && !placeholder.isMoved
  const insets = placeholder.isStandIn && { lIns: 0, tIns: 0, rIns: 0, bIns: 0 }
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', {
        id,
        name: nameOf(shape, host.words.shapes[NAMED.find((kind) => kind === placeholder.kind) ?? 'text'], id),
      }),
      x('p:cNvSpPr', {}, x('a:spLocks', { noGrp: true })),
      x('p:nvPr', {}, x('p:ph', placeholder.attributes)),
    ),
    x('p:spPr', {}, !isInPlace && transform(outer)),
    // The layout may have stored a shrinking for its own prompt.
    x('p:txBody', {}, x('a:bodyPr', { ...insets, anchor }, x('a:normAutofit')), x('a:lstStyle'), textOf(shape, host)),
  )
}

function boxXml(shape: TextShape | PanelShape, id: number, host: Host): Xml {
  const { frame, box } = shape
  // Text keeps clear of round corners by itself.
  const clearance = (frame?.corner ?? 0) * (1 - Math.SQRT1_2)
  const [across = 0, down = 0] =
    shape.kind === 'text' ? shape.padding.map((side) => emu(Math.max(side - clearance, 0))) : []
  const anchor = shape.kind === 'text' ? shape.anchor : undefined
  const descr = shape.kind === 'text' ? shape.description : undefined
  const body = x(
    'a:bodyPr',
    {
      wrap: 'square',
      anchor,
      ...(frame?.isRound && { wrap: 'none', anchor: 'ctr' }),
      lIns: across,
      tIns: down,
      rIns: across,
      bIns: down,
    },
    x('a:noAutofit'),
  )
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id, name: nameOf(shape, host.words.shapes[shape.kind === 'text' ? 'text' : 'shape'], id), descr }),
      x('p:cNvSpPr', { txBox: (shape.kind === 'text' && !frame?.isRound) || undefined }),
      x('p:nvPr'),
    ),
    x(
      'p:spPr',
      {},
      transform(box),
      frame?.corner ? rounded(box, frame.corner) : geometry(frame?.isRound ? 'ellipse' : 'rect'),
      fill(frame?.fill),
      line(frame?.outline, 'a:ln', frame?.outlineWidth, frame?.isDashed),
    ),
    shape.kind === 'text' && x('p:txBody', {}, body, x('a:lstStyle'), textOf(shape, host)),
  )
}

function plainXml(shape: Exclude<Shape, GroupShape | ConnectorShape>, id: number, host: Host): Xml {
  if (shape.kind === 'chart') return chartFrameXml(shape, id, host)
  if (shape.kind === 'table') return tableXml(shape, id, host)
  if (shape.kind === 'text' && shape.placeholder) return placeholderXml(shape, shape.placeholder, id, host)
  if (shape.kind !== 'picture') return boxXml(shape, id, host)
  if (!shape.mathml || !host.hasMath) return pictureXml(shape, id, host)
  const fontSize = shape.fontSize ?? 32
  const paragraph: SetParagraph = {
    runs: [{ text: shape.alt, math: { mathml: shape.mathml, width: 0, height: 0 } }],
    lists: [],
    cues: [],
    align: 'center',
    level: 0,
    style: plainLevels(fontSize)[0] as Level,
    fontSize,
    before: 0,
    after: 0,
    margin: 0,
    hang: 0,
  }
  const { box, morphId, description } = shape
  return boxXml(
    { kind: 'text', box, paragraphs: [paragraph], padding: [0, 0], cues: [], morphId, description },
    id,
    host,
  )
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

/** Its parts have the ids after its own, and keep their places on the slide. */
function groupXml(group: GroupShape, id: number, host: Host, all: Numbered): Xml {
  const frame = transform(group.box)
  const inner = childrenOf(frame).map(({ name, attributes }) => x(name === 'a:off' ? 'a:chOff' : 'a:chExt', attributes))
  return x(
    'p:grpSp',
    {},
    x(
      'p:nvGrpSpPr',
      {},
      x('p:cNvPr', { id, name: nameOf(group, host.words.shapes.group, id) }),
      x('p:cNvGrpSpPr'),
      x('p:nvPr'),
    ),
    x('p:grpSpPr', {}, x('a:xfrm', {}, childrenOf(frame), inner)),
    group.shapes.map((shape, index) => shapeXml(shape, id + 1 + index, host, all)),
  )
}

/** Each shape with its id. They start at 2. */
export function numbered(shapes: readonly Shape[]): [Shape, number][] {
  let next = 2
  return shapes.map((shape) => {
    const id = next
    next += shape.kind === 'group' ? shape.shapes.length + 1 : 1
    return [shape, id]
  })
}

/** A shape with a formula is there twice: with Office Math, and for programs that do not know that. */
export function shapeXml(shape: Shape, id: number, host: Host, all: Numbered = []): Xml {
  if (shape.kind === 'connector') return connectorXml(shape, id, all, host.words)
  if (shape.kind === 'group') return groupXml(shape, id, host, all)
  if (!hasFormula(shape)) return plainXml(shape, id, host)
  return withFallback(
    // A prefix only names a namespace. LibreOffice goes by its spelling, and under this one takes the fallback, which it draws better.
    { 'xmlns:a14': DRAWING_2010, 'xmlns:math': DRAWING_2010, Requires: 'math' },
    plainXml(shape, id, { ...host, hasMath: true }),
    plainXml(shape, id, host),
  )
}
