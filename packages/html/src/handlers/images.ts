import type { Image, InlineImage } from '@crossdeck/ir'
import { altOf } from '@crossdeck/ir/internal'
import { declarations, type Html, h } from '../html.js'
import { cssHeight, cssLength } from '../lengths.js'
import { linkAttributes } from '../links.js'
import type { RenderState } from '../renderer.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'
import { pictureMarks } from './picture-marks.js'
import { steppedPicture } from './stepped-picture.js'

export const image: DefaultHandler<'image'> = (node, state) =>
  h(
    'div',
    state.attributes(node, 'imageblock'),
    h('div', { class: 'content' }, pictureMarks(node, state), picture(node, state)),
    blockTitle(node, state),
  )

export const inlineImage: DefaultHandler<'inlineImage'> = (node, state) =>
  h('span', { ...state.attributes(node, 'image'), title: node.tooltip }, picture(node, state))

/** Pixels go into attributes, which an author's stylesheet can override. Other units need a style. */
export function sizeAttributes(
  { width, height }: Pick<Image, 'width' | 'height'>,
  state: RenderState,
): Record<string, string | undefined> {
  const pixels = (size?: string) => size?.match(/^(\d+)(?:px)?$/)?.[1]
  return {
    width: pixels(width),
    height: pixels(height),
    style: declarations({
      width: pixels(width) ? undefined : cssLength(width, state),
      height: pixels(height) ? undefined : cssHeight(height, state),
    }),
  }
}

export function picture(node: Image | InlineImage, state: RenderState, size = sizeAttributes(node, state)): Html {
  const element = pictureElement(node, state, size)
  return node.link ? h('a', { class: 'image', ...linkAttributes(node.link, state.deck) }, element) : element
}

function pictureElement(node: Image | InlineImage, state: RenderState, sized: Record<string, string | undefined>) {
  const alt = altOf(node)
  const style = [sized.style, declarations({ background: node.backgroundColor })].filter(Boolean).join(';')
  const size = { ...sized, style: style || undefined }
  const stepped = node.type === 'image' && steppedPicture(node, { ...size, role: 'img', 'aria-label': alt }, state)
  if (stepped) return stepped
  const source = node.svg === 'inline' ? state.assets.read(node.source, state.position) : undefined
  const svg =
    source &&
    state.tools.svgs.picture(source, node.source, { ...size, role: 'img', 'aria-label': alt }, (file) =>
      state.assets.url(file, state.position),
    )
  if (svg) return svg
  const url = state.assets.embed(node.source, state.position)
  if (node.svg === 'interactive')
    return h('object', { type: 'image/svg+xml', data: url, ...size, 'aria-label': alt }, alt)
  return h('img', { src: url, alt, ...size, 'data-preview-image': node.lightbox })
}
