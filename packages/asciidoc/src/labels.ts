import type { AbstractNode } from '@asciidoctor/core'
import { STEP_EFFECTS } from '@crossdeck/ir'
import type { DraftStep } from '@crossdeck/passes/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute } from './attributes.js'
import { plainOf } from './inline/markers.js'
import { makesNote, withNoteRole } from './notes/roles.js'
import type { State } from './state.js'
import { attributeLinesOn } from './unpublished/attribute-lines.js'

const STEP_ROLES = ['step', 'fragment', 'incremental', 'stepwise']

export interface Labels {
  id?: string
  roles?: string[]
  data?: Record<string, string>
  step?: DraftStep
}

/** The older converters' configuration defined `[{incremental}]` and its like, each for the role of that name. */
export function roleOfStyle(style: string): string | undefined {
  if (style.toLowerCase() === 'notes') return 'notes'
  return style === 'incremental' ? style : /^\{([\w-]+)\}$/.exec(style)?.[1]
}

export function readRoles(node: AbstractNode): string[] {
  const roles = attribute(node, 'role')?.split(/\s+/).filter(Boolean) ?? []
  const ofStyle = node.isBlock() ? roleOfStyle(attribute(node, 1) ?? '') : undefined
  // That is where a picture has its alt text.
  if (ofStyle && !(ofStyle === 'notes' && node.context === 'image')) roles.push(ofStyle)
  // A later `[role=…]` makes Asciidoctor forget that the block is a note.
  for (const { marks } of attributeLinesOn(node))
    for (const mark of marks) if (mark.kind === 'note' && !roles.includes(mark.role)) roles.push(mark.role)
  return roles
}

export function readOptions(node: AbstractNode): string[] {
  const options: string[] = []
  for (const key in node.attributes)
    if (key.endsWith('-option') && /^\S+-option$/.test(key)) options.push(plainOf(key.slice(0, -'-option'.length)))
  return options
}

export function readData(node: AbstractNode): Record<string, string> {
  const data: Record<string, string> = {}
  for (const key in node.attributes) {
    const name = key.length > 5 && /^data-([a-z0-9][a-z0-9_.:-]*)$/.exec(key.toLowerCase())?.[1]
    if (name) data[name] = attribute(node, key) ?? ''
  }
  return data
}

export const readVisibility = (node: AbstractNode): string | undefined =>
  attribute(node, 'visibility') ?? attribute(node, 'data-visibility')

export const isMarkedHidden = (node: AbstractNode): boolean => readVisibility(node)?.toLowerCase() === 'hidden'

/** Whether its own attributes keep a node from the audience. */
export const isMarked = (node: AbstractNode): boolean => readRoles(node).some(makesNote) || isMarkedHidden(node)

export const readId = (node: AbstractNode): string | undefined =>
  plainOf(node.id ?? '')
    .trim()
    .replace(/\s+/g, '_') || undefined

/** The id, roles, data and step of a block or inline, with every older spelling made the same. */
export function readLabels(node: AbstractNode, state: State): Labels {
  if (!node.id && Object.keys(node.attributes).length === 0) return {}
  const data = readData(node)
  const fragmentIndex = data['fragment-index']
  if (fragmentIndex !== undefined) delete data['fragment-index']
  let order = attribute(node, 'step')
  let isStep = order !== undefined || node.hasOption('step')
  let roles: string[] = []
  // In `[.fade-up%step]#word#` and `[step=2]#word#`, Asciidoctor takes all of it for a role.
  for (const role of node.isInline() ? readRoles(node).flatMap((each) => each.split('%')) : readRoles(node)) {
    if (STEP_ROLES.includes(role) || role.startsWith('step=')) isStep = true
    else if (role) roles.push(role)
    // Authors' stylesheets know this one, and no framework does.
    if (role === 'step') roles.push(role)
    if (role.startsWith('step=')) order = role.slice('step='.length)
  }
  if (node.isBlock()) roles = withNoteRole(roles, node, state)
  if (node.isBlock() && isMarkedHidden(node)) data.visibility = 'hidden'

  const float = attribute(node, 'float')?.toLowerCase()
  if (float === 'left' || float === 'right') roles.push(float)
  const align = attribute(node, 'align')?.toLowerCase()
  if (align && /^(left|center|right)$/.test(align)) roles.push(`text-${align}`)

  isStep ||= node.hasOption('step-rows')
  const effect = isStep ? STEP_EFFECTS.find((name) => roles.includes(name)) : undefined
  return defined({
    id: readId(node),
    roles: unlessEmpty(roles.filter((role) => role !== effect)),
    data: unlessEmpty(data),
    step: isStep ? defined({ order: readOrder(order || fragmentIndex, state), effect }) : undefined,
  })
}

function readOrder(order: string | undefined, state: State): number | undefined {
  if (!order) return undefined
  if (/^-?\d{1,9}$/.test(order)) return Number(order)
  state.warn('invalid-value', `step must be a whole number, not "${order}"; it comes after the numbered steps`)
  return undefined
}
