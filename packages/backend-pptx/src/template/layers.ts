// What a master or layout draws, as layers from the back to the front.
import type { Box } from '../model.js'
import { at, childrenOf, descendantsOf, EMU_PER_PIXEL, isSet, textIn, type Xml } from '../xml.js'
import { colourElementIn, colourOf } from './colours.js'
import { fillIn, type Paint, type Paints, paintOf } from './paints.js'

export interface Layer {
  box: Box
  paint?: Paint
  /** Whether a spot of the box, from 0 to 1 both ways, is in the shape. */
  covers?(across: number, down: number): boolean
  /** It is filled with the slide's background, as a window through the shapes behind it. */
  showsBackground?: boolean
  hasOutline?: boolean
  hasText?: boolean
  showsSlideNumber?: boolean
}

/** A part, with what its fills and its theme's refer to. */
export interface Drawn {
  xml: Xml
  paints: Paints
  theme: { formats: Xml | undefined; paints: Paints }
}

type Placing = (box: Box) => Box
type Point = [number, number]

const QUARTER_TURN = 5_400_000

/** In the units of the group that it is in. */
function frameOf(transform: Xml | undefined, offset = 'a:off', extent = 'a:ext'): Box {
  const { x, y, cx, cy } = { ...at(transform, offset)?.attributes, ...at(transform, extent)?.attributes }
  return { x: Number(x) || 0, y: Number(y) || 0, width: Number(cx) || 0, height: Number(cy) || 0 }
}

export const isOnItsSide = (transform: Xml | undefined): boolean =>
  Math.round(Number(transform?.attributes.rot ?? 0) / QUARTER_TURN) % 2 !== 0

const inPixels: Placing = ({ x, y, width, height }) => ({
  x: x / EMU_PER_PIXEL,
  y: y / EMU_PER_PIXEL,
  width: width / EMU_PER_PIXEL,
  height: height / EMU_PER_PIXEL,
})

/** Where a shape is seen. Of a turn, only the nearest quarter counts. */
export function boxOf(transform: Xml | undefined, place = inPixels): Box {
  const box = place(frameOf(transform))
  const excess = (box.width - box.height) / 2
  return isOnItsSide(transform) ? { x: box.x + excess, y: box.y - excess, width: box.height, height: box.width } : box
}

const isIn = (polygon: Point[], x: number, y: number) =>
  polygon.filter(([x1, y1], index) => {
    const [x2, y2] = polygon.at(index - 1) ?? [x1, y1]
    return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)
  }).length %
    2 ===
  1

const PRESETS: Record<string, Layer['covers']> = {
  ellipse: (across, down) => Math.hypot(across - 0.5, down - 0.5) <= 0.5,
  triangle: (across, down) => Math.abs(across - 0.5) * 2 <= down,
  rtTriangle: (across, down) => across <= down,
}

/** A curve is taken for the lines through its points. */
function outlineOf(properties: Xml | undefined): Layer['covers'] {
  const polygons = childrenOf(at(properties, 'a:custGeom', 'a:pathLst')).map((path) =>
    childrenOf(path)
      .flatMap((command) => childrenOf(command, 'a:pt'))
      .map(
        ({ attributes: { x, y } }): Point => [
          Number(x) / Number(path.attributes.w),
          Number(y) / Number(path.attributes.h),
        ],
      ),
  )
  const isKnown = polygons.length > 0 && polygons.flat(2).every(Number.isFinite)
  const covers: Layer['covers'] = isKnown
    ? (across, down) => polygons.some((polygon) => isIn(polygon, across, down))
    : PRESETS[at(properties, 'a:prstGeom')?.attributes.prst ?? '']
  const { flipH, flipV, rot } = at(properties, 'a:xfrm')?.attributes ?? {}
  const isUpsideDown = Math.abs(Math.round(Number(rot ?? 0) / QUARTER_TURN)) % 4 === 2
  const flipped = (place: number, flag?: string) => (isSet(flag) !== isUpsideDown ? 1 - place : place)
  return covers && ((across, down) => covers(flipped(across, flipH), flipped(down, flipV)))
}

/** One of the theme's fills, in the colour that the reference gives. Those from 1001 on are for backgrounds. */
function referredPaint(reference: Xml | undefined, { paints, theme }: Drawn): Promise<Paint | undefined> {
  const index = Number(reference?.attributes.idx ?? 0)
  const fill = childrenOf(at(theme.formats, index > 1000 ? 'a:bgFillStyleLst' : 'a:fillStyleLst'))[(index % 1000) - 1]
  const element = colourElementIn(reference)
  return paintOf(fill, { ...theme.paints, palette: paints.palette }, element && colourOf(element, paints.palette))
}

export function paintOfShape(shape: Xml, part: Drawn, groupFill?: Xml): Promise<Paint | undefined> {
  // An embedded object shows a picture of itself.
  const own = descendantsOf(shape).find(({ name }) => name === 'p:blipFill') ?? fillIn(at(shape, 'p:spPr'))
  if (!own) return referredPaint(at(shape, 'p:style', 'a:fillRef'), part)
  return paintOf(own.name === 'a:grpFill' ? groupFill : own, part.paints)
}

function hasOutline(shape: Xml): boolean {
  const fill = fillIn(at(shape, 'p:spPr', 'a:ln'))
  return fill ? fill.name !== 'a:noFill' : Number(at(shape, 'p:style', 'a:lnRef')?.attributes.idx ?? 0) > 0
}

/** A shape's first child has its name, and says whether it is a placeholder. */
export const placeOf = (shape: Xml): Record<string, string> | undefined =>
  at(childrenOf(shape)[0], 'p:nvPr', 'p:ph')?.attributes
const isHidden = (shape: Xml) => isSet(at(childrenOf(shape)[0], 'p:cNvPr')?.attributes.hidden)

async function layersIn(group: Xml | undefined, part: Drawn, place: Placing, groupFill?: Xml): Promise<Layer[]> {
  const layers: Layer[] = []
  for (const shape of childrenOf(group).filter((each) => !placeOf(each) && !isHidden(each))) {
    const properties = at(shape, 'p:spPr') ?? at(shape, 'p:grpSpPr')
    const transform = at(properties, 'a:xfrm') ?? at(shape, 'p:xfrm')
    if (shape.name === 'mc:AlternateContent') layers.push(...(await layersIn(at(shape, 'mc:Fallback'), part, place)))
    else if (shape.name === 'p:grpSp')
      layers.push(...(await layersIn(shape, part, inGroup(transform, place), fillIn(properties) ?? groupFill)))
    else if (transform)
      layers.push({
        box: boxOf(transform, place),
        paint: shape.name === 'p:cxnSp' ? undefined : await paintOfShape(shape, part, groupFill),
        showsBackground: isSet(shape.attributes.useBgFill),
        covers: outlineOf(properties),
        hasOutline: hasOutline(shape),
        hasText: descendantsOf(shape).some((each) => each.name === 'a:t' && textIn(each).trim() !== ''),
        showsSlideNumber: descendantsOf(shape).some(({ attributes }) => attributes.type === 'slidenum'),
      })
  }
  return layers
}

function inGroup(transform: Xml | undefined, outer: Placing): Placing {
  const own = frameOf(transform)
  const inner = frameOf(transform, 'a:chOff', 'a:chExt')
  const across = own.width / inner.width || 1
  const down = own.height / inner.height || 1
  return ({ x, y, width, height }) =>
    outer({
      x: own.x + (x - inner.x) * across,
      y: own.y + (y - inner.y) * down,
      width: width * across,
      height: height * down,
    })
}

export const shapeLayers = (part: Drawn): Promise<Layer[]> =>
  layersIn(at(part.xml, 'p:cSld', 'p:spTree'), part, inPixels)

export function backgroundPaint(part: Drawn): Promise<Paint | undefined> {
  const background = at(part.xml, 'p:cSld', 'p:bg')
  const reference = at(background, 'p:bgRef')
  return reference ? referredPaint(reference, part) : paintOf(fillIn(at(background, 'p:bgPr')), part.paints)
}
