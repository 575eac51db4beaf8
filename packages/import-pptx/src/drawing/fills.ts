// DrawingML's fills, as SVG's paints.
import type { Rgba } from '@crossdeck/ir'
import { toHex, towards } from '@crossdeck/ir/internal'
import {
  at,
  type Box,
  childrenOf,
  colourElementIn,
  colourOf,
  fraction,
  isSet,
  type Xml,
} from '@crossdeck/office/internal'
import type { Fill } from '../looks.js'
import type { Shape } from '../shapes.js'
import { inRadians } from './guides.js'
import type { Canvas } from './marks.js'
import { type Attributes, colourAs, element, group, transformOf } from './markup.js'
import { cornersOf, distance, middleOf, type Point } from './paths.js'

export interface Paint {
  /** The one colour that it comes nearest to. */
  colour: Rgba
  /** A reference, as in `url(#linearGradient1)`. */
  gradient?: string
}

/** How much of a hatched or chequered area has the pattern's own colour. */
const USUAL_COVER = 0.3

/** The part of a box that is left by an element such as `a:fillToRect`, whose attributes are shares of its sides. */
function insetBy(insets: Xml | undefined, { x, y, width, height }: Box): Box {
  const [l = 0, t = 0, r = 0, b = 0] = ['l', 't', 'r', 'b'].map((side) => fraction(insets?.attributes[side]))
  return { x: x + l * width, y: y + t * height, width: width * (1 - l - r), height: height * (1 - t - b) }
}

/** It runs through the middle, and just reaches the corners. */
function linear(direction: Xml | undefined, frame: Box): Attributes {
  const given = inRadians(Number(direction?.attributes.ang ?? 5_400_000) || 0)
  const angle = isSet(direction?.attributes.scaled)
    ? Math.atan2(Math.sin(given) * (frame.width || 1), Math.cos(given) * (frame.height || 1))
    : given
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const reach = (Math.abs(frame.width * cos) + Math.abs(frame.height * sin)) / 2
  const [x, y] = middleOf(frame)
  return { x1: x - reach * cos, y1: y - reach * sin, x2: x + reach * cos, y2: y + reach * sin }
}

function radial(path: Xml, frame: Box): Attributes {
  const focus: Point = middleOf(insetBy(at(path, 'a:fillToRect'), frame))
  return { cx: focus[0], cy: focus[1], r: Math.max(...cornersOf(frame).map((corner) => distance(focus, corner))) }
}

/** Nothing for a picture. */
export function paintOf({ xml, given, colour }: Fill, shape: Shape, canvas: Canvas): Paint | undefined {
  const colourIn = (parent: Xml | undefined) => {
    const found = colourElementIn(parent)
    return found && colourOf(found, canvas.sheet.theme.palette, given)
  }
  if (!colour) return undefined
  if (xml.name === 'a:pattFill') {
    const cover = Number(xml.attributes.prst?.replace(/^pct/, '')) / 100 || USUAL_COVER
    return { colour: towards(colourIn(at(xml, 'a:bgClr')) ?? colour, colour, cover) }
  }
  const stops = childrenOf(at(xml, 'a:gsLst'))
    .map((stop) => ({ offset: fraction(stop.attributes.pos), colour: colourIn(stop) ?? colour }))
    .sort((a, b) => a.offset - b.offset)
  if (stops.length < 2) return { colour }
  const path = at(xml, 'a:path')
  const turns = isSet(xml.attributes.rotWithShape ?? '1')
  const frame = turns ? shape.frame : shape.box
  const gradient = group(
    path ? 'radialGradient' : 'linearGradient',
    {
      gradientUnits: 'userSpaceOnUse',
      ...(path ? radial(path, frame) : linear(at(xml, 'a:lin'), frame)),
      gradientTransform: turns ? transformOf(shape) : undefined,
    },
    stops.map(({ offset, colour }) =>
      element('stop', { offset, 'stop-color': toHex(colour), 'stop-opacity': colour[3] < 1 ? colour[3] : undefined }),
    ),
  )
  return {
    colour: stops.reduce((mean, stop, index) => towards(mean, stop.colour, 1 / (index + 1)), colour),
    gradient: canvas.definitions.add(gradient),
  }
}

export const paintAs = (property: 'fill' | 'stroke', { colour, gradient }: Paint): Attributes =>
  gradient ? { [property]: gradient } : colourAs(property, colour)
