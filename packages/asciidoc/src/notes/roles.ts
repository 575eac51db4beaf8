import type { AbstractNode } from '@asciidoctor/core'
import type { State } from '../state.js'

const OTHER_NOTE_ROLES = ['speaker', 'aside']
/** Where asciidoctor-reveal.js takes those roles for notes too. */
const NOTE_FRAMES = ['admonition', 'open', 'sidebar']
const NAMES: Record<string, string> = {
  section: 'section',
  document: 'title slide',
  floating_title: 'heading',
  image: 'picture',
}

export const makesNote = (role: string): boolean => role === 'notes' || OTHER_NOTE_ROLES.includes(role)

/** A block's roles, with `notes` among them if another of them makes it a note. */
export function withNoteRole(roles: string[], node: AbstractNode, state: State): string[] {
  const role = roles.includes('notes') ? undefined : roles.find(makesNote)
  if (!role) return roles
  if (!NOTE_FRAMES.includes(node.context)) {
    const what = `the role "${role}" makes this ${NAMES[node.context] ?? 'block'} a speaker note, which the audience does not see`
    state.warn('ambiguous-note', `${what}; write .notes if you mean that, or rename the role to show it`)
  }
  return [...roles, 'notes']
}
