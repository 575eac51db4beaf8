import type { AbstractNode } from '@asciidoctor/core'
import { nearest, STEP_EFFECTS } from '@crossdeck/ir'
import { slipInAttribute } from './notes/misspelt.js'
import type { State } from './state.js'
import { OPTIONS } from './vocabulary/blocks.js'

const OPTION_NAMES = Object.keys(OPTIONS)

/** A role can be any word, so only these count as slips. */
const MEANT_BY_ROLE = new Map([
  ['steps', '%step'],
  ['fragments', '%step'],
  ['step-rows', '%step-rows'],
  ['notitle', '%notitle'],
  ['note', '.notes'],
])
const MEANT_BY_OPTION = new Map([
  ['fragment', '%step'],
  ['incremental', '%step'],
])

function warn(written: string, meant: string | undefined, state: State): void {
  if (!meant) return
  const consequence = meant === '.notes' ? ', so the audience sees this block' : ''
  state.warn('near-miss', `"${written}" has no meaning here${consequence}; did you mean "${meant}"?`)
}

function closest(word: string, words: readonly string[], prefix = ''): string | undefined {
  const match = words.includes(word) ? undefined : nearest(word, words)
  return match && prefix + match
}

/** These have another use too, so they are no lost marks. */
function warnOfDoubtfulMark(node: AbstractNode, state: State): void {
  const { style } = node.attributes
  if (style === 'note' && !node.hasAttribute('cloaked-context'))
    state.warn('near-miss', '"note" has no meaning here, so the audience sees this block; write "NOTE" or ".notes"')
  if (node.id === 'notes' && node.context === 'open')
    state.warn('near-miss', '"#notes" is only an id, so the audience sees this block; did you mean ".notes"?')
}

/** Warns of options and roles that look like a slip for one that means something. */
export function warnOfNearMisses(node: AbstractNode, options: string[], roles: string[], state: State): void {
  if (!roles.includes('notes')) warnOfDoubtfulMark(node, state)
  for (const option of options)
    warn(`%${option}`, MEANT_BY_OPTION.get(option) ?? closest(option, OPTION_NAMES, '%'), state)
  for (const role of roles.includes('notes') ? [] : roles) {
    const mayBeEffect = options.includes('step') && /^(fade|highlight)/.test(role)
    warn(`.${role}`, MEANT_BY_ROLE.get(role) ?? (mayBeEffect ? closest(role, STEP_EFFECTS, '.') : undefined), state)
  }
}

/** The same for the names of a node's attributes. */
export function warnOfMisspeltAttributes(node: AbstractNode, known: readonly string[], state: State): void {
  const written = Object.keys(node.attributes).filter((name) => !/^(?:\d|data-|(?:style|role|id)$)|-option$/.test(name))
  for (const name of written) if (!slipInAttribute(name, node.attributes)) warn(name, closest(name, known), state)
}
