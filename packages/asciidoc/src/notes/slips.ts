// Marks that were miswritten. The author believes that something is secret, so each counts as a mark that was lost.
import type { AbstractBlock, AbstractNode } from '@asciidoctor/core'
import type { Position, Slide } from '@crossdeck/ir'
import { choice } from '../attributes.js'
import { isMarked, isMarkedHidden } from '../labels.js'
import type { State } from '../state.js'
import { hasExercises } from '../theorems/find.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { SLIDE_ATTRIBUTES } from '../vocabulary/blocks.js'
import { findEarlyEnd } from './early-ends.js'
import { type Loss, lossOf, lossTo } from './marks.js'
import { findIndentedMarks } from './marks-in-text.js'
import { slipInAttribute, slipsIn } from './misspelt.js'
import { findUnbracketedMark } from './unbracketed.js'

/** Whether it stands in what is marked. A hidden slide does not hide the slides under it. */
function isInMarked({ context, parent }: AbstractNode): boolean {
  if (context === 'section' || parent.context === 'document') return false
  return isMarked(parent) || isInMarked(parent)
}

const findSolutionRole = (node: AbstractBlock, state: State): Loss | undefined =>
  node.hasRole('solution') && !state.theorems.has(node) && hasExercises(state)
    ? lossTo({ written: '.solution', meant: '[solution]' }, state.position)
    : undefined

/** Reports all that was meant to keep a block or section from the audience, and does not. */
export function reportSlips(node: AbstractBlock, state: State): void {
  // A later line may have overwritten those of an earlier one.
  const onLines = state.marks.takeSlips(attributeLinesOn(node))
  const losses: (Loss | undefined)[] = isMarked(node)
    ? [findEarlyEnd(node, state)]
    : [
        ...[...slipsIn(node.attributes), ...onLines].map((slip) => lossTo(slip, state.position)),
        findSolutionRole(node, state),
        findUnbracketedMark(node, state),
        ...findIndentedMarks(node, state.position),
      ]
  for (const loss of losses) if (loss && !isInMarked(node)) state.marks.lose(loss)
}

/** The same for an inline picture, icon or link. */
export function reportSlipsInMacro(node: AbstractNode, position: Position, state: State): void {
  const losses = slipsIn(node.attributes).map((slip) => lossTo(slip, position))
  if (isMarkedHidden(node))
    losses.push(lossOf('visibility=hidden', 'only a block can be hidden; write role=notes', position, 'lost-mark'))
  for (const loss of losses) if (!node.hasRole('notes') && !isInMarked(node)) state.marks.lose(loss)
}

/** The visibility of a slide or a page. Any other value is reported. */
export function chooseVisibility(visibility: string | undefined, state: State): Slide['visibility'] {
  const slip = slipInAttribute('visibility', { visibility })
  if (!slip) return choice('visibility', visibility, SLIDE_ATTRIBUTES.visibility.values, state)
  state.marks.lose(lossTo(slip, state.position))
  return undefined
}
