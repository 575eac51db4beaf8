// What is within a shape's outline: its fill, or its picture.
import type { Rgba } from '@crossdeck/ir'
import { at, fraction, isSet, type Xml } from '@crossdeck/office/internal'
import { toBase64 } from '@crossdeck/platform'
import { fillOf, formOf } from '../looks.js'
import { croppedPictureIn } from '../pictures/index.js'
import type { Shape } from '../shapes.js'
import { type Paint, paintAs, paintOf } from './fills.js'
import type { Contour } from './geometry.js'
import type { Canvas, Mark } from './marks.js'
import { colourAs, element, group, transformOf } from './markup.js'
import { boxAround, dataOf, pointsOn, type Segment } from './paths.js'

/** What is painted over the fill, on such parts as the sides of a cube. */
const SHADES = new Map<string, Rgba>([
  ['darken', [0, 0, 0, 0.4]],
  ['darkenLess', [0, 0, 0, 0.2]],
  ['lighten', [1, 1, 1, 0.4]],
  ['lightenLess', [1, 1, 1, 0.2]],
])

const isFilled = ({ filling }: Contour) => filling !== 'none'

function markOf(kind: Mark['kind'], drawn: Xml, path: Segment[], colours: Rgba[]): Mark {
  const points = pointsOn(path)
  return { kind, element: drawn, box: boxAround(points), points, colours }
}

function paintWithin(shape: Shape, canvas: Canvas): Paint | undefined {
  if (isSet(shape.xml.attributes.useBgFill)) return { colour: canvas.paper }
  const fill = fillOf(shape, canvas.sheet)
  return fill && paintOf(fill, shape, canvas)
}

export function areasOf(shape: Shape, contours: Contour[], canvas: Canvas): Mark[] {
  const paint = paintWithin(shape, canvas)
  if (!paint) return []
  return contours.filter(isFilled).flatMap(({ path, filling }) => {
    const [d, shade] = [dataOf(path), SHADES.get(filling)]
    return [
      markOf('area', element('path', { d, ...paintAs('fill', paint) }), path, [paint.colour]),
      ...(shade ? [markOf('area', element('path', { d, ...colourAs('fill', shade) }), path, [shade])] : []),
    ]
  })
}

/** The picture of a `blipFill`, cut to a shape's form. Nothing if it is in no format that can be shown. */
export async function pictureOf(
  fill: Xml,
  shape: Shape,
  contours: Contour[],
  canvas: Canvas,
): Promise<Mark | undefined> {
  const picture = await croppedPictureIn(fill, shape.part, canvas, shape.frame)
  if (!picture) return undefined
  const opacity = fraction(at(fill, 'a:blip', 'a:alphaModFix')?.attributes.amt, 1)
  const image = element('image', {
    ...shape.frame,
    preserveAspectRatio: at(fill, 'a:tile') ? 'xMidYMid slice' : 'none',
    transform: transformOf(shape),
    opacity: opacity < 1 ? opacity : undefined,
    'xlink:href': `data:${picture.mediaType};base64,${toBase64(picture.bytes)}`,
  })
  const filled = contours.filter(isFilled)
  const path = (filled.length > 0 ? filled : contours).flatMap((contour) => contour.path)
  if (formOf(shape) === 'rect') return markOf('picture', image, path, [])
  const clip = canvas.definitions.add(group('clipPath', {}, [element('path', { d: dataOf(path) })]))
  return markOf('picture', group('g', { 'clip-path': clip }, [image]), path, [])
}
