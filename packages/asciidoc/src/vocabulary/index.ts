import { type Definitions, describeRoles } from '@crossdeck/ir'
import { THEOREM_KINDS } from '@crossdeck/ir/internal'
import { english, TRANSLATIONS } from '@crossdeck/ir/internal/words'
import { ASCIIDOCTOR_BLOCK_ATTRIBUTES, CELL_ATTRIBUTES, describeAsciidoctorHeader, inPlaceOf } from './asciidoctor.js'
import {
  BACKGROUND_ATTRIBUTES,
  BLOCK_ATTRIBUTES,
  describe,
  MARKING_ROLES,
  OPTIONS,
  SLIDE_ATTRIBUTES,
} from './blocks.js'
import { CITATION_ATTRIBUTES, CONTENT_ATTRIBUTES, PAGE_ATTRIBUTES, SETTINGS } from './header.js'
import { homesOf, type Sort } from './kinds.js'
import { BLOCK_MACROS, EXPERIMENTAL_MACROS, INLINE_MACROS } from './macros.js'
import { KINDS_OF_CHART, STYLES } from './styles.js'

/** The words that mean something in a deck. */
export type Vocabulary = Record<
  | 'headerAttributes'
  | 'blockAttributes'
  | 'cellAttributes'
  | 'roles'
  | 'options'
  | 'styles'
  | 'chartKinds'
  | 'blockMacros'
  | 'inlineMacros',
  Definitions
>

function withHomes(sort: Sort, definitions: Definitions): Definitions {
  const entries = Object.entries(definitions).map(([name, definition]) => {
    const homes = homesOf(sort, name)
    return [name, homes ? { ...definition, about: `${definition.about} It is for ${homes}.` } : definition]
  })
  return Object.fromEntries(entries)
}

function describeTitleSlide(): Definitions {
  const { visibility, transition, 'transition-speed': speed, hrole } = SLIDE_ATTRIBUTES
  const taken = { ...BACKGROUND_ATTRIBUTES, visibility, transition, 'transition-speed': speed, hrole }
  return Object.fromEntries(Object.entries(taken).map(([name, definition]) => [`title-slide-${name}`, definition]))
}

/** Those that lowering knows, whatever the backend. */
export function describeVocabulary(): Vocabulary {
  const languages = { values: ['en', ...TRANSLATIONS.keys()] }
  return {
    headerAttributes: {
      ...SETTINGS,
      ...PAGE_ATTRIBUTES,
      ...CITATION_ATTRIBUTES,
      ...CONTENT_ATTRIBUTES,
      lang: { ...CONTENT_ATTRIBUTES.lang, ...languages },
      'bibtex-locale': { ...CITATION_ATTRIBUTES['bibtex-locale'], ...languages },
      ...describeTitleSlide(),
      ...Object.fromEntries(THEOREM_KINDS.map((kind) => [`${kind}-caption`, inPlaceOf(english.theorems[kind])])),
      ...describeAsciidoctorHeader(),
    },
    blockAttributes: withHomes('attributes', {
      ...BLOCK_ATTRIBUTES,
      lang: { ...BLOCK_ATTRIBUTES.lang, ...languages },
      ...SLIDE_ATTRIBUTES,
      ...ASCIIDOCTOR_BLOCK_ATTRIBUTES,
    }),
    cellAttributes: CELL_ATTRIBUTES,
    roles: { ...MARKING_ROLES, ...describeRoles() },
    options: withHomes('options', OPTIONS),
    styles: withHomes('styles', describe(STYLES)),
    chartKinds: describe(KINDS_OF_CHART),
    blockMacros: BLOCK_MACROS,
    inlineMacros: { ...INLINE_MACROS, ...EXPERIMENTAL_MACROS },
  }
}
