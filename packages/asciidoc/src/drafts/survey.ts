import type { DraftDeck, DraftNode } from './types.js'
import { visit } from './walk.js'

/** What a draft has in it, so that a pass with nothing to do need not walk through it. */
export interface Survey {
  types: Set<DraftNode['type']>
  /** Those of its phrases. */
  roles: Set<string>
  /** Whether anything less than a slide has an id. */
  hasInnerIds: boolean
  /** All of its text. */
  text: string
}

export function surveyOf(draft: DraftDeck): Survey {
  const types = new Set<DraftNode['type']>()
  const roles = new Set<string>()
  const texts: string[] = []
  let hasInnerIds = false
  const note = (node: DraftNode): void => {
    if (node.type === 'text') return void texts.push(node.value)
    types.add(node.type)
    hasInnerIds ||= node.type !== 'slide' && 'id' in node
    if (node.type === 'span') for (const role of node.roles ?? []) roles.add(role)
    // In a note it turns into its picture, which may have a title.
    if (node.type === 'backdrop') visit(node.visual, note)
  }
  visit(draft, note)
  return { types, roles, hasInnerIds, text: texts.join('') }
}

export const citesWorks = ({ types }: Survey): boolean => types.has('citation') || types.has('bibliographyRequest')
