import { layerOf, parseXml, serializeXml } from '@crossdeck/engines/internal/svg'
import { type Diagram, type MathBlock, stepOfDrawnPart } from '@crossdeck/ir'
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
