import type { AbstractNode } from '@asciidoctor/core'
import { nearest, STEP_EFFECTS } from '@crossdeck/ir'
import { readRoles } from './labels.js'
import { noteIfNearLayout } from './misspelt-layouts.js'
import type { State } from './state.js'

/** A role can be any word, so only these count as slips. */
const MEANT_BY_ROLE = new Map([
  ['steps', '%step'],
  ['fragments', '%step'],
  ['step-rows', '%step-rows'],
  ['step-parts', '%step-parts'],
  ['notitle', '%notitle'],
  ['note', '.notes'],
])

function effectMeantBy(role: string): string | undefined {
  const effect = /^(fade|highlight)/.test(role) ? nearest(role, STEP_EFFECTS) : undefined
  return effect && effect !== role ? `.${effect}` : undefined
}

/** Warns of roles and ids that look like a slip for something that has a meaning. They have other uses, so no mark is lost. */
export function warnOfNearMisses(node: AbstractNode, state: State): void {
  const roles = readRoles(node)
  if (roles.includes('notes')) return
  if (node.id === 'notes' && node.context === 'open')
    state.warn('near-miss', '"#notes" is only an id, so the audience sees this block; did you mean ".notes"?')
  for (const role of roles) {
    const meant = MEANT_BY_ROLE.get(role) ?? (node.hasOption('step') ? effectMeantBy(role) : undefined)
    const consequence = meant === '.notes' ? ', so the audience sees this block' : ''
    if (meant) state.warn('near-miss', `".${role}" has no meaning here${consequence}; did you mean "${meant}"?`)
    else noteIfNearLayout(role, state)
  }
}
