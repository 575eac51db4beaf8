// An entry of its own, so that no page's script bundles a language.
import { english } from './languages/en.js'
import type { Words } from './words.js'

export { english }

const TRANSLATIONS = new Map<string, () => Promise<{ default: Words }>>()

/** The words for a deck's language. They are English if it has none. */
export async function loadWords(language: string | undefined): Promise<Words> {
  return (await TRANSLATIONS.get(language ?? 'en')?.())?.default ?? english
}
