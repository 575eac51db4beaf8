// Marks that were misspelt. The author believes that something is secret, so each counts as a mark that was lost.
import type { AbstractNode } from '@asciidoctor/core'
import { nearest, type Slide } from '@crossdeck/ir'
import { attribute, choice } from '../attributes.js'
import { readVisibility } from '../labels.js'
import type { State } from '../state.js'
import { SLIDE_ATTRIBUTES } from '../vocabulary/blocks.js'
import { makesNote } from './roles.js'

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

/** Whether the name is a slip for `visibility`, by its spelling and its value. */
export const isSlipForVisibility = (name: string, node: AbstractNode): boolean =>
  attribute(node, name) === 'hidden' &&
  !/^(?:data-)?visibility$/.test(name) &&
  nearest(name.replace(/^data-/, ''), ['visibility', 'visible']) !== undefined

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
  const slips: { written: string; meant: string }[] = []
  for (const role of roles) if (isSlipForNotes(role)) slips.push({ written: `.${role}`, meant: NOTE })
  for (const option of options) {
    const meant = MEANT_BY_OPTION.get(option.toLowerCase())
    if (meant) slips.push({ written: `%${option}`, meant })
  }
  for (const name in node.attributes) {
    if (node.attributes[name] !== 'hidden') continue
    if (name === 'style') slips.push({ written: '[hidden]', meant: HIDDEN })
    else if (isSlipForVisibility(name, node)) slips.push({ written: `${name}=hidden`, meant: HIDDEN })
  }
  if (slips.length === 0 || roles.some(makesNote) || readVisibility(node)?.toLowerCase() === 'hidden') return
  for (const { written, meant } of slips)
    state.marks.lose(written, `did you mean "${meant}"?`, state.position, 'near-miss')
}
