// An entry of its own, so that no page's script bundles a language.
import { english } from './languages/en.js'
import { languageTagOf } from './tags.js'
import type { Words } from './words.js'

export { english }

/** By language, with a region or script where those differ. */
export const TRANSLATIONS: ReadonlyMap<string, () => Promise<{ default: Words }>> = new Map([
  ['ar', () => import('./languages/ar.lazy.js')],
  ['de', () => import('./languages/de.lazy.js')],
  ['es', () => import('./languages/es.lazy.js')],
  ['fr', () => import('./languages/fr.lazy.js')],
  ['he', () => import('./languages/he.lazy.js')],
  ['it', () => import('./languages/it.lazy.js')],
  ['ja', () => import('./languages/ja.lazy.js')],
  ['ko', () => import('./languages/ko.lazy.js')],
  ['nl', () => import('./languages/nl.lazy.js')],
  ['pl', () => import('./languages/pl.lazy.js')],
  ['pt', () => import('./languages/pt.lazy.js')],
  ['pt-BR', () => import('./languages/pt-br.lazy.js')],
  ['ru', () => import('./languages/ru.lazy.js')],
  ['tr', () => import('./languages/tr.lazy.js')],
  ['uk', () => import('./languages/uk.lazy.js')],
  ['zh-Hans', () => import('./languages/zh-hans.lazy.js')],
  ['zh-Hant', () => import('./languages/zh-hant.lazy.js')],
])

/** The words for a language's region, or else its script, or else the language. They are English if it has none. */
export async function loadWords(name: string | undefined): Promise<Words> {
  const tag = languageTagOf(name)
  if (tag === undefined || tag === 'en') return english
  const load = TRANSLATIONS.get(tag) ?? nearestTo(new Intl.Locale(tag))
  return load ? (await load()).default : english
}

function nearestTo(locale: Intl.Locale) {
  const { language, region } = locale
  const tags = [`${language}-${region}`, `${language}-${locale.maximize().script}`, language]
  return tags.map((tag) => TRANSLATIONS.get(tag)).find(Boolean)
}
