import { around } from '@crossdeck/office/internal'
import type { Cue } from '../model.js'
import type { Shape } from '../placed.js'

const sameCues = (a: readonly Cue[], b: readonly Cue[]) => a.length === b.length && a.every((cue) => b.includes(cue))

/** PowerPoint groups no tables, and animates nothing within a group. */
function movesWith(shape: Shape, cues: Cue[]): boolean {
  if (shape.kind === 'chart') return false
  if (shape.kind !== 'text')
    return shape.kind !== 'table' && !('film' in shape && shape.film) && sameCues(shape.cues, cues)
  return shape.paragraphs.every((paragraph) => sameCues([...new Set([...shape.cues, ...paragraph.cues])], cues))
}

/** Makes a group of the parts of each panel, so that they are moved as one. */
export function withGroups(shapes: Shape[]): Shape[] {
  const runs: Shape[][] = []
  for (const shape of shapes) {
    const last = runs.at(-1)
    if (shape.panel && last?.[0]?.panel === shape.panel) last.push(shape)
    else runs.push([shape])
  }
  return runs.flatMap((parts): Shape[] => {
    const [first] = parts
    if (!first || parts.length === 1 || !parts.every((part) => movesWith(part, first.cues))) return parts
    const morphId = parts.find((part) => part.morphId)?.morphId
    const inner = parts.map((part) => ({ ...part, morphId: undefined }))
    return [{ kind: 'group', shapes: inner, box: around(parts.map(({ box }) => box)), cues: first.cues, morphId }]
  })
}
