import { languageTagOf } from '@crossdeck/ir/internal'
import { usualOf } from './text/accents.js'
import type { Run } from './text/read.js'

/** How many of the letters are Latin. */
const latinPartOf = (text: string) => (text.match(/\p{sc=Latn}/gu)?.length ?? 0) / (text.match(/\p{L}/gu)?.length || 1)

/** The language that most of the text is marked with. PowerPoint marks it by the keyboard, so the letters must agree. */
export function languageOf(runs: Run[]): string | undefined {
  const isLatin = latinPartOf(runs.map(({ text }) => text).join('')) > 0.6
  const fits = (tag: string | undefined) =>
    tag !== undefined && (new Intl.Locale(tag).maximize().script === 'Latn') === isLatin
  const written = usualOf(
    runs.filter((run) => !run.isMonospace),
    ({ lang }) => lang,
  )
  const tag = [written, ...new Set(runs.map(({ lang }) => lang))]
    .slice(0, isLatin ? 1 : undefined)
    .map(languageTagOf)
    .find(fits)
  return tag?.startsWith('en') ? undefined : tag
}
