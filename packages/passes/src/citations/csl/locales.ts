// The words, dates and quotation marks of a language, which CSL keeps in a file apart from the styles.
import { languageTagOf } from '@crossdeck/ir/internal'
import type { CslSettings } from '../settings.js'
import type { Processor } from './processor.js'
import type { CslStyle } from './style-file.js'
import { type Element, elementsIn, readXml } from './xml.js'

export interface Locale {
  tag: string
  root: Element
  /** The file that was wanted, if English has to stand in for it. */
  missing?: string
}

const ENGLISH = 'en-US'
const fileNameOf = (tag: string) => `locales-${tag}.xml`
const languageOf = (tag: string) => tag.split('-')[0] ?? tag

/** The tags that a language's file may have, best first. */
function tagsFor(wanted: string, { LANG_BASES }: Processor): string[] {
  const language = languageOf(wanted)
  const usual = Object.hasOwn(LANG_BASES, language) ? LANG_BASES[language]?.replace('_', '-') : undefined
  const likely = `${language}-${new Intl.Locale(wanted).maximize().region}`
  const tags = wanted === language ? [usual, likely] : [wanted, likely, usual]
  return [...new Set([...tags, language].flatMap((tag) => tag ?? []))]
}

/** The deck's language wins over the style's, unless the style only adds a region, as `en-GB` does to `en`. */
function wantedOf(language: string | undefined, { locale }: CslStyle): string {
  const ofStyle = languageTagOf(locale)
  return ofStyle && (!language || language === languageOf(ofStyle)) ? ofStyle : (language ?? ENGLISH)
}

/** citeproc-js fails without dates or months. As CSL asks, English has the last word, but its ordinals mix with no others. */
function completed(locale: Element, english: Element): Element {
  const termsOf = (root: Element) => elementsIn(root, 'terms').flatMap((terms) => elementsIn(terms))
  const groupOf = ({ attrs: { name = '' } }: Element) => (name.startsWith('ordinal') ? 'ordinal' : name)
  const known = new Set(termsOf(locale).map(groupOf))
  const terms = [...termsOf(locale), ...termsOf(english).filter((term) => !known.has(groupOf(term)))]
  const forms = new Set(elementsIn(locale, 'date').map(({ attrs }) => attrs.form))
  const dates = elementsIn(english, 'date').filter(({ attrs }) => !forms.has(attrs.form))
  const rest = elementsIn(locale).filter(({ name }) => name !== 'terms')
  return { ...locale, children: [...rest, ...dates, { name: 'terms', attrs: {}, children: terms }] }
}

/** A file beside the style wins over the one at hand. */
export async function findLocale(
  language: string | undefined,
  style: CslStyle,
  { openBeside }: CslSettings,
  processor: Processor,
): Promise<Locale> {
  const atHand: Record<string, string | undefined> = JSON.parse((await import('./csl-locales.lazy.js')).default)
  const own = (tag: string) => ({ path: fileNameOf(tag), text: () => atHand[tag] ?? '' })
  const english = readXml(own(ENGLISH), 'locale')
  const tags = tagsFor(wantedOf(language, style), processor)
  const [best = ENGLISH] = tags
  for (const tag of tags) {
    const file = openBeside(fileNameOf(tag)) ?? (atHand[tag] && own(tag))
    // The style may have words of its own for the region.
    if (file)
      return { tag: /^[a-z]+-[A-Z]{2}$/.test(best) ? best : tag, root: completed(readXml(file, 'locale'), english) }
  }
  const named = tags.find((tag) => !/-[A-Z][a-z]{3}/.test(tag)) ?? best
  return { tag: ENGLISH, root: english, missing: fileNameOf(named) }
}
