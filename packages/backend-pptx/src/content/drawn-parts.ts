import { inspectPicture } from '@crossdeck/engines/internal/pictures'
import { layerOf, numberParts, parseXml, pileOf, serializeXml } from '@crossdeck/engines/internal/svg'
import { type Diagram, type Image, type MathBlock, stepOfDrawnPart } from '@crossdeck/ir'
import { fileIfLocal } from '@crossdeck/ir/internal'
import type { PictureItem } from '../model.js'
import type { Setting } from './setting.js'

interface Drawn {
  svg: string
  width: number
  height: number
  parts?: number
}

/** The files of a drawing. PowerPoint animates nothing within a picture, so each part with a step is one of its own. */
export function filesOf(
  drawn: Drawn,
  node: Diagram | MathBlock | undefined,
  setting: Setting,
): Pick<PictureItem, 'file' | 'layers'> {
  const store = (svg: string) => setting.media.drawing(svg, drawn, setting.position)
  const root = node?.partSteps && parseXml(drawn.svg, 'svg')
  if (!node || !root) return { file: store(drawn.svg) }
  const layer = (part: number) => store(serializeXml(layerOf(root, part)))
  const parts = Array.from({ length: drawn.parts ?? 0 }, (_, index) => index + 1)
  return {
    file: layer(0),
    layers: parts.map((part) => ({ file: layer(part), step: stepOfDrawnPart(node, part) ?? 1 })),
  }
}

/** The same for one of the author's pictures. If it cannot be had, a warning says why. */
export function filesOfPicture(
  node: Image,
  { media, position }: Setting,
): Pick<PictureItem, 'file' | 'layers'> | undefined {
  const source = node.partSteps && fileIfLocal(node.source, media.context.files)
  const shown = source && media.shown(source)
  const size = shown && inspectPicture(shown.bytes())
  const root = shown && size?.type === 'svg' ? parseXml(shown.text(), 'svg') : undefined
  if (!root || !size) {
    const file = media.picture(node.source, position)
    return file && { file }
  }
  numberParts(root)
  const [base, ...layers] = pileOf(root).map(({ part, layer }) => ({
    file: media.drawing(serializeXml(layer), size, position),
    step: stepOfDrawnPart(node, part),
  }))
  return base && { file: base.file, layers }
}
