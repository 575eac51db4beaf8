import type { Inline } from '@crossdeck/ir'
import { fill, type Words } from '@crossdeck/ir/internal'
import { around, ended, type Part, within } from './phrases.js'
import type { Work } from './work.js'

export type Terms = Words['citations']

const EDITIONS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth']
const ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' }

const ordinalOf = (number: number) =>
  number + (ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th')

/** Whether a place in a work is a page, and not such as `ch. 2`. */
export const isPages = (place: string): boolean => /^(?:[a-z]?\d|[ivxlc]+\b)/i.test(place)

const bareEdition = (written: string) => written.replace(/\s*\b(?:ed|edn|edition)\b\.?$/i, '')

/** 2 for "2nd" or "Second edition", and 0 for "Revised". */
export function editionNumberOf(written: string): number {
  const bare = bareEdition(written)
  return /^\d+(?:st|nd|rd|th|\.)?$/.test(bare) ? Number.parseInt(bare, 10) : EDITIONS.indexOf(bare.toLowerCase()) + 1
}

/** The words of a style in one language. The manuals' rules for commas and quotation marks hold only in English. */
export class Wording {
  readonly terms: Terms
  readonly #lang: string
  readonly #isEnglish: boolean

  constructor({ lang, citations }: Words, ownEnglish: Partial<Terms> = {}) {
    this.#lang = lang
    this.#isEnglish = lang === 'en'
    this.terms = this.#isEnglish ? { ...citations, ...ownEnglish } : citations
  }

  /** A term as it starts a sentence. */
  capital = (name: keyof Terms): string =>
    this.terms[name].replace(/^\p{L}/u, (letter) => letter.toLocaleUpperCase(this.#lang))

  /** `p. 3` or `pp. 3–5`. A place such as `ch. 2` names its unit itself. */
  atPages(pages: string | undefined): string {
    if (!pages || !isPages(pages)) return pages ?? ''
    return fill(/[\u2013,]/.test(pages) ? this.terms.pages : this.terms.page, { pages })
  }

  /** "A and B", or "A, B, and C". */
  listed(names: string[], { and = this.terms.and, hasCommaForTwo = false } = {}): string {
    if (names.length < 2) return names.join('')
    const comma = this.#isEnglish && (names.length > 2 || hasCommaForTwo) ? ',' : ''
    return fill(and, { first: names.slice(0, -1).join(', ') + comma, last: names.at(-1) ?? '' })
  }

  quoted(title: Part, mark: '.' | ','): Inline[] {
    const { quoted } = this.terms
    return this.#isEnglish ? within(quoted, ended(title, mark)) : around('', within(quoted, title), mark)
  }

  /** "2nd ed.". A first edition is not named. */
  edition({ edition: written }: Work): Inline[] {
    const number = editionNumberOf(written)
    if (number === 1) return []
    if (this.#isEnglish) return within(this.terms.edition, number ? ordinalOf(number) : bareEdition(written))
    return number ? within(this.terms.edition, String(number)) : around('', written)
  }

  /** What kind of thesis it is. */
  thesis = ({ genre, degree }: Work): string =>
    genre || (degree === 'master' ? this.terms.mastersThesis : this.terms.doctoralThesis)

  date({ year, month = 0 }: Work): string {
    const name = this.terms.months.split('|')[month - 1]
    return year && name ? fill(this.terms.date, { month: name, year }) : year
  }
}
