import { type Definitions, describeRoles } from '@crossdeck/ir'
import { BACKGROUND_ATTRIBUTES, BLOCK_ATTRIBUTES, MARKING_ROLES, OPTIONS, SLIDE_ATTRIBUTES } from './blocks.js'
import { CITATION_ATTRIBUTES, CONTENT_ATTRIBUTES, PAGE_ATTRIBUTES, SETTINGS } from './header.js'
import { homesOf } from './kinds.js'

/** The words that mean something in a deck. */
export type Vocabulary = Record<'headerAttributes' | 'blockAttributes' | 'roles' | 'options', Definitions>

function withHomes(sort: 'options' | 'attributes', definitions: Definitions): Definitions {
  const entries = Object.entries(definitions).map(([name, definition]) => {
    const homes = homesOf(sort, name)
    return [name, homes ? { ...definition, about: `${definition.about} It is for ${homes}.` } : definition]
  })
  return Object.fromEntries(entries)
}

/** Those that lowering knows, whatever the backend. */
export function describeVocabulary(): Vocabulary {
  const ofTitleSlide = Object.entries(BACKGROUND_ATTRIBUTES).map(([name, definition]) => [
    `title-slide-${name}`,
    definition,
  ])
  return {
    headerAttributes: {
      ...SETTINGS,
      ...PAGE_ATTRIBUTES,
      ...CITATION_ATTRIBUTES,
      ...CONTENT_ATTRIBUTES,
      ...Object.fromEntries(ofTitleSlide),
    },
    blockAttributes: withHomes('attributes', { ...BLOCK_ATTRIBUTES, ...SLIDE_ATTRIBUTES }),
    roles: { ...MARKING_ROLES, ...describeRoles() },
    options: withHomes('options', OPTIONS),
  }
}
