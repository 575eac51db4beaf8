// Marks that were misspelt. The author believes that something is secret, so each counts as a mark that was lost.
import type { AbstractNode } from '@asciidoctor/core'
import { nearest, type Position, type Slide } from '@crossdeck/ir'
import { attribute, choice } from '../attributes.js'
import { isMarkedHidden } from '../labels.js'
import type { State } from '../state.js'
import { SLIDE_ATTRIBUTES } from '../vocabulary/blocks.js'
import { makesNote } from './roles.js'

interface Slip {
  written: string
  meant: string
}

const NOTE = '.notes'
const HIDDEN = 'visibility=hidden'

const MEANT_BY_OPTION = new Map([
  ['notes', NOTE],
  ['speaker', NOTE],
  ['hidden', HIDDEN],
  ['hide', HIDDEN],
])

/** `.note` is a role that stylesheets use, and a word with another letter, such as `.nodes`, is another word. */
export const isSlipForNotes = (role: string): boolean =>
  !makesNote(role) &&
  (/^speaker(?:[-_]?notes?)?$/i.test(role) ||
    (/^(?!note$)[notes]+$/i.test(role) && nearest(role, ['notes']) !== undefined))

const meansHidden = (value: string): boolean =>
  /^(?:hide|invisible|none|false|no|off)$/i.test(value) || nearest(value, ['hidden']) !== undefined

/** The mark that one of a node's attributes was meant to be, if any. */
export function meantByAttribute(name: string, node: AbstractNode): string | undefined {
  const value: unknown = node.attributes[name]
  if (typeof value !== 'string') return undefined
  // Asciidoctor sets `cloaked-context` on a block whose style an extension took.
  if (name === 'style' && !node.hasAttribute('cloaked-context')) {
    if (/^(?:visibility *: *)?hidden;?$/i.test(value)) return HIDDEN
    return !/^notes?$/i.test(value) && (value === 'speaker' || isSlipForNotes(value)) ? NOTE : undefined
  }
  // As in `[NOTE,speaker]`.
  const isForRole = name === 'roles' || name === 'class' || (name === '2' && node.context === 'admonition')
  if (isForRole) return makesNote(value) ? NOTE : undefined
  if (value !== 'hidden' || /^(?:data-)?visibility$/.test(name)) return undefined
  return nearest(name.replace(/^data-/, ''), ['visibility', 'visible']) && HIDDEN
}

/** Reports a value of `visibility` that was meant to hide, and says whether it was one. */
export function reportSlipForHidden(value: string | undefined, state: State): boolean {
  const isSlip = value !== undefined && value.toLowerCase() !== 'hidden' && meansHidden(value)
  if (isSlip) state.marks.lose(`visibility=${value}`, 'did you mean "hidden"?', state.position, 'invalid-value')
  return isSlip
}

/** The visibility of a slide or a page. Any other value is reported. */
export const chooseVisibility = (value: string | undefined, state: State): Slide['visibility'] =>
  reportSlipForHidden(value, state) ? undefined : choice('visibility', value, SLIDE_ATTRIBUTES.visibility.values, state)

/** Reports the roles, options and attributes of a block or section that were meant to keep it from the audience. */
export function reportSlips(node: AbstractNode, options: string[], roles: string[], state: State): void {
  const slips: Slip[] = []
  for (const role of roles) if (isSlipForNotes(role)) slips.push({ written: `.${role}`, meant: NOTE })
  for (const option of options) {
    const meant = MEANT_BY_OPTION.get(option.toLowerCase())
    if (meant) slips.push({ written: `%${option}`, meant })
  }
  for (const name in node.attributes) {
    const meant = meantByAttribute(name, node)
    if (!meant) continue
    const value = attribute(node, name) ?? ''
    slips.push({ written: name === 'style' || name === '2' ? value : `${name}=${value}`, meant })
  }
  if (slips.length === 0 || roles.some(makesNote) || isMarkedHidden(node)) return
  for (const slip of slips) report(slip, state.position, state)
}

/** The same for the roles of a phrase. */
export function reportSlipInPhrase(roles: string[], position: Position | undefined, state: State): void {
  const role = roles.find(isSlipForNotes)
  if (role) report({ written: `.${role}`, meant: NOTE }, position, state)
}

function report({ written, meant }: Slip, position: Position | undefined, state: State): void {
  state.marks.lose(written, `did you mean "${meant}"?`, position, 'near-miss')
}
