import { hidesUntil } from '@crossdeck/ir'
import { fill, type Words } from '@crossdeck/ir/internal'
import type { Shape } from '../model.js'

/** A drawing with steps becomes a pile of pictures. A formula with steps is one too, as Office Math comes only whole. */
export function inLayers(shape: Shape, { content }: Words): Shape[] {
  if (shape.kind !== 'picture' || !shape.layers) return [shape]
  const { layers, mathml: _mathml, ...base } = shape
  const { box, panel } = base
  // What ends or changes the whole does that to each part too.
  const outer = base.cues.filter((cue) => !hidesUntil(cue) || /then|current/.test(cue.effect ?? ''))
  const parts = layers.map(({ file, step }, index): Shape => {
    const cues = [...outer, { index: step, until: step + 1 }]
    return { kind: 'picture', file, alt: fill(content.drawingStep, { number: index + 1 }), box, panel, cues }
  })
  return [base, ...parts]
}
