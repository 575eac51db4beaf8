import type { Image, InlineImage } from '@crossdeck/ir'
import { isQrCode } from '@crossdeck/ir/internal'
import { h } from '../../html.js'
import type { RenderState } from '../../renderer.js'
import { image as ownImage, picture, sizeAttributes } from '../images.js'
import type { DefaultHandler } from '../index.js'
import { stepAttributes } from '../parts.js'
import { pictureMarks } from '../picture-marks.js'

const isPercentage = (size: string | undefined) => size?.endsWith('%')

/** A percentage is an attribute too, so it is of the picture's parent, and any rule of the author's wins over it. */
function sizeOf({ width, height }: Image | InlineImage, state: RenderState) {
  return {
    ...sizeAttributes(
      {
        width: isPercentage(width) ? undefined : width,
        height: isPercentage(height) ? undefined : height,
      },
      state,
    ),
    ...(isPercentage(width) && { width }),
    ...(isPercentage(height) && { height }),
  }
}

/** The caption follows the block, and comes with the same step. */
const withCaptionAfter: DefaultHandler<'image'> = (node, state) => [
  h('div', state.attributes(node, 'imageblock'), pictureMarks(node, state), picture(node, state, sizeOf(node, state))),
  node.title &&
    h(
      'div',
      { ...stepAttributes(node, state, 'title'), dir: state.dir(node.titleDirection) },
      node.caption,
      state.render(node.title),
    ),
]

/** A QR code keeps its link below it, also where it floats. */
export const image: DefaultHandler<'image'> = (node, state) =>
  (isQrCode(node) ? ownImage : withCaptionAfter)(node, state)

export const inlineImage: DefaultHandler<'inlineImage'> = (node, state) =>
  h('span', { ...state.attributes(node, 'image'), title: node.tooltip }, picture(node, state, sizeOf(node, state)))
