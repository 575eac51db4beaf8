// What a master or layout draws, as layers from the back to the front.
import {
  at,
  type Box,
  boxOf,
  childrenOf,
  colourElementIn,
  colourOf,
  descendantsOf,
  encloses,
  fillIn,
  inGroup,
  inPixels,
  isHidden,
  isSet,
  type Placing,
  type Point,
  placeOf,
  QUARTER_TURN,
  referredFill,
  textIn,
  type Xml,
} from '@crossdeck/office/internal'
import { type Paint, type Paints, paintOf } from './paints.js'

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
    ? (across, down) => polygons.some((polygon) => encloses(polygon, [across, down]))
    : PRESETS[at(properties, 'a:prstGeom')?.attributes.prst ?? '']
  const { flipH, flipV, rot } = at(properties, 'a:xfrm')?.attributes ?? {}
  const isUpsideDown = Math.abs(Math.round(Number(rot ?? 0) / QUARTER_TURN)) % 4 === 2
  const flipped = (place: number, flag?: string) => (isSet(flag) !== isUpsideDown ? 1 - place : place)
  return covers && ((across, down) => covers(flipped(across, flipH), flipped(down, flipV)))
}

/** One of the theme's fills, in the colour that the reference gives. */
function referredPaint(reference: Xml | undefined, { paints, theme }: Drawn): Promise<Paint | undefined> {
  const fill = referredFill(reference, theme.formats)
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

export const shapeLayers = (part: Drawn): Promise<Layer[]> =>
  layersIn(at(part.xml, 'p:cSld', 'p:spTree'), part, inPixels)

export function backgroundPaint(part: Drawn): Promise<Paint | undefined> {
  const background = at(part.xml, 'p:cSld', 'p:bg')
  const reference = at(background, 'p:bgRef')
  return reference ? referredPaint(reference, part) : paintOf(fillIn(at(background, 'p:bgPr')), part.paints)
}
