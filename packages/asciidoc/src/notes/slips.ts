// Marks that were misspelt. The author believes that something is secret, so each counts as a mark that was lost.
import type { AbstractNode } from '@asciidoctor/core'
import type { Position, Slide } from '@crossdeck/ir'
import { choice } from '../attributes.js'
import { isMarkedHidden, readVisibility } from '../labels.js'
import type { State } from '../state.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { SLIDE_ATTRIBUTES } from '../vocabulary/blocks.js'
import { isSlipForHidden, isSlipForNotes, slipsIn } from './misspelt.js'
import { makesNote } from './roles.js'

/** Reports a value of `visibility` that was meant to hide, and says whether it was one. */
export function reportSlipForHidden(value: string | undefined, state: State): boolean {
  const isSlip = value !== undefined && isSlipForHidden(value)
  if (isSlip) state.marks.lose(`visibility=${value}`, 'did you mean "hidden"?', state.position, 'invalid-value')
  return isSlip
}

/** The visibility of a slide or a page. Any other value is reported. */
export const chooseVisibility = (value: string | undefined, state: State): Slide['visibility'] =>
  reportSlipForHidden(value, state) ? undefined : choice('visibility', value, SLIDE_ATTRIBUTES.visibility.values, state)

/** Reports the roles, options and attributes of a block or section that were meant to keep it from the audience. */
export function reportSlips(node: AbstractNode, roles: string[], state: State): void {
  // A later line may have overwritten those of an earlier one.
  const onLines = state.marks.takeSlips(attributeLinesOn(node))
  if (roles.some(makesNote) || isMarkedHidden(node)) return
  const slips = [...slipsIn(node.attributes), ...onLines]
  if (slips.length === 0) return
  const distinct = new Map(slips.map((slip) => [slip.written, slip]))
  // That one is reported where the visibility is read.
  const visibility = readVisibility(node)
  if (visibility && isSlipForHidden(visibility)) distinct.delete(`visibility=${visibility}`)
  for (const slip of distinct.values()) state.marks.loseToSlip(slip, state.position)
}

/** The same for the roles of a phrase. */
export function reportSlipInPhrase(roles: string[], position: Position | undefined, state: State): void {
  const role = roles.find(isSlipForNotes)
  if (role) state.marks.loseToSlip({ written: `.${role}`, meant: '.notes' }, position)
}
