import { inspectPicture } from '@crossdeck/engines/internal/pictures'
import { makeInert, numberParts, type XmlElement } from '@crossdeck/engines/internal/svg'
import type { Image } from '@crossdeck/ir'
import { fileIfLocal } from '@crossdeck/ir/internal'
import type { Html } from '../html.js'
import type { RenderState } from '../renderer.js'
import { stepThroughParts } from './parts.js'

/** What a file starts from in an `img`, and would here inherit from the slide. Any rule of its own wins over these. */
const AS_IN_A_FILE = {
  color: 'black',
  direction: 'ltr',
  'font-family': 'serif',
  'font-size': '16',
  'font-style': 'normal',
  'font-weight': 'normal',
  'letter-spacing': 'normal',
}

/** An SVG file whose parts are steps. It must be in the page for that, and is otherwise like the plain picture. */
export function steppedPicture(
  node: Image,
  given: Record<string, string | undefined>,
  state: RenderState,
): Html | undefined {
  const source = node.partSteps && fileIfLocal(node.source, state.context.files)
  const file = source && state.tools.pictures.shown(source)
  const picture = file && inspectPicture(file.bytes())
  if (!file || picture?.type !== 'svg') return undefined
  const prepare = (root: XmlElement) => {
    if (node.svg !== 'inline') makeInert(root, { keepsLook: state.tools.svgs.policy.activeContent })
    numberParts(root)
    stepThroughParts(root, node)
    const { width: _width, height: _height, ...own } = root.attributes
    root.attributes = { ...AS_IN_A_FILE, ...own, 'data-stepped': node.width || node.height ? 'sized' : '' }
  }
  const natural = `--natural-width:${Math.round(picture.width)}px;--aspect:${(picture.width / picture.height).toFixed(4)}`
  const style = [given.style, natural].filter(Boolean).join(';')
  const urlOf = (linked: string) => state.assets.url(linked, state.position)
  state.needs.add('steppedPictures')
  return state.tools.svgs.picture(file.text(), node.source, { ...given, style }, urlOf, prepare)
}
