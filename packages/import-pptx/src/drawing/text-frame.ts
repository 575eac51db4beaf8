// Where a shape's text stands, and how it is turned.
import { at, type Box, frameOf, isSet, ofTextBody, type Xml } from '@crossdeck/office/internal'
import { type Pose, posed, type Shape } from '../shapes.js'
import type { Text } from '../text/read.js'
import { DEGREE } from './guides.js'
import { middleOf, type Point } from './paths.js'

const degreesOf = (angle: string | undefined) => Number(angle) / DEGREE || 0

/** SmartArt gives the text a frame of its own, in the units of the shape's. */
function givenFrame(given: Xml, { xml, frame }: Shape): Box {
  const [own, text] = [frameOf(at(xml, 'p:spPr', 'a:xfrm')), frameOf(given)]
  const [across, down] = [frame.width / own.width || 0, frame.height / own.height || 0]
  return {
    x: frame.x + (text.x - own.x) * across,
    y: frame.y + (text.y - own.y) * down,
    width: text.width * across,
    height: text.height * down,
  }
}

const frameAround = ([x, y]: Point, width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
})

/** The frame in which the lines run from left to right, with its insets. `textFrame` is that of the shape's form. */
export function poseOfText(shape: Shape, { turn, insets }: Text, textFrame: Box): Pose & Pick<Text, 'insets'> {
  const given = at(shape.xml, 'p:txXfrm')
  const box = given ? givenFrame(given, shape) : textFrame
  const middle = given ? middleOf(box) : posed(...middleOf(box), shape)
  // Text is never mirrored, but it stands on its head in a shape that is mirrored downwards.
  const ofShape = shape.degrees + (shape.flipsDown ? 180 : 0) + degreesOf(given?.attributes.rot)
  const isUpright = isSet(ofTextBody(shape.lineage, 'upright'))
  const own = degreesOf(ofTextBody(shape.lineage, 'rot'))
  const vertical = turn ? (turn === 'vert270' ? 270 : 90) : 0
  const degrees = (isUpright ? 0 : ofShape + own) + vertical
  // The quarters by which the lines are turned against the frame.
  const quarters = ((Math.round((isUpright ? vertical - ofShape : vertical) / 90) % 4) + 4) % 4
  return {
    frame: quarters % 2 ? frameAround(middle, box.height, box.width) : frameAround(middle, box.width, box.height),
    degrees,
    flipsAcross: false,
    flipsDown: false,
    insets: [...insets.slice(quarters), ...insets.slice(0, quarters)],
  }
}
