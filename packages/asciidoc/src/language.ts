import type { AbstractNode } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { languageTagOf } from '@crossdeck/ir/internal'
import { TRANSLATIONS } from '@crossdeck/ir/internal/words'
import { attribute } from './attributes.js'
import type { State } from './state.js'

/** Two letters that name no language are mostly a country's, such as `jp`. Of three, `Intl` knows too few to tell. */
function namesLanguage(tag: string): boolean {
  const [language = ''] = tag.split('-')
  if (language.length > 2 || language === 'en' || TRANSLATIONS.has(language)) return true
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language) !== undefined
}

/** What the author wrote as a valid tag, or else nothing and a warning. */
export function chooseLanguage(name: string | undefined, state: State, position?: Position): string | undefined {
  if (!name) return undefined
  const tag = languageTagOf(name)
  if (tag && namesLanguage(tag)) return tag
  state.warn(
    'invalid-value',
    `"${name}" is no language tag, so it is ignored; write one such as de, ja or pt-BR`,
    position,
  )
  return undefined
}

/** The `lang` that the author gave a block or section. */
export const readLang = (node: AbstractNode, state: State): string | undefined =>
  chooseLanguage(attribute(node, 'lang'), state)
