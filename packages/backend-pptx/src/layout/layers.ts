import { hidesUntil } from '@crossdeck/ir'
import { fill, type Words } from '@crossdeck/ir/internal'
import type { Shape } from '../placed.js'

/** A drawing with steps becomes a pile of pictures. A formula with steps is one too, as Office Math comes only whole. */
export function inLayers(shape: Shape, { content }: Words): Shape[] {
  if (shape.kind !== 'picture' || !shape.layers?.length) return [shape]
  const { layers, mathml, marks, ...base } = shape
  const { box, panel, link } = base
  // What ends or changes the whole does that to each part too.
  const outer = base.cues.filter((cue) => !hidesUntil(cue) || /then|current/.test(cue.effect ?? ''))
  const steps = [...new Set(layers.flatMap(({ step }) => step ?? []))].sort((a, b) => a - b)
  const parts = layers.map(({ file, step }, index): Shape => {
    const cues = step ? [...outer, { index: step, until: step + 1 }] : base.cues
    const alt = step ? fill(content.drawingStep, { number: steps.indexOf(step) + 1 }) : ''
    // Marks stand above the whole pile.
    return {
      kind: 'picture',
      file,
      alt,
      box,
      panel,
      link,
      cues,
      marks: index === layers.length - 1 ? marks : undefined,
    }
  })
  return [{ ...base, spells: mathml }, ...parts]
}
