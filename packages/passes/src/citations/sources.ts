import { type Inline, plainText } from '@crossdeck/ir'
import type { Words } from '@crossdeck/ir/internal'
import type { Citation } from '../drafts/types.js'
import { creatorsOf } from './names.js'
import { around, join } from './phrases.js'
import type { CitationSettings } from './settings.js'
import { STYLES } from './styles/index.js'
import type { Style } from './styles/style.js'
import { Wording } from './wording.js'
import type { Work } from './work.js'

/** One of a citation's works. Where no entry has its key, there is only that. */
export interface Cited {
  key: string
  work: Work | undefined
  locator?: string
}

const SHORTEST_RANGE = 3
const { compare } = new Intl.Collator('en', { numeric: true })

function sortKeyOf(work: Work): string[] {
  const names = creatorsOf(work).people.flatMap(({ sortsAs, given = '' }) => [sortsAs, given])
  return [names.join(' ') || plainText(work.title), work.year, plainText(work.title)]
}

function alphabetically(one: Work, other: Work): number {
  const others = sortKeyOf(other)
  return (
    sortKeyOf(one)
      .map((part, index) => compare(part, others[index] ?? ''))
      .find(Boolean) ?? 0
  )
}

/** The works that the audience's deck cites, with the numbers and years that they go by. */
export class Sources {
  readonly works: Work[]
  readonly #brackets: [string, string]
  readonly #style: Style
  readonly #say: Wording
  readonly #years = new Map<Work, string>()
  /** The ids of their entries. Without a list on a shown slide there are none. */
  readonly ids = new Map<Work, string>()

  constructor(cited: Iterable<Work>, settings: CitationSettings, words: Words) {
    this.#brackets = settings.brackets
    this.#style = STYLES[settings.style]
    this.#say = new Wording(words, this.#style.english)
    this.works = settings.isAlphabetical || !this.#style.isNumeric ? [...cited].sort(alphabetically) : [...cited]
    const alike = new Map<string, Work[]>()
    for (const work of this.works) {
      const label = `${this.#style.cited(work, false, this.#say)} ${work.year}`
      alike.set(label, [...(alike.get(label) ?? []), work])
    }
    for (const twins of [...alike.values()].filter(({ length }) => length > 1))
      for (const [index, work] of twins.entries())
        this.#years.set(
          work,
          (work.year || `${this.#say.terms.noDate}-`) + String.fromCharCode('a'.charCodeAt(0) + (index % 26)),
        )
  }

  #yearOf = (work: Work): string => this.#years.get(work) ?? (work.year || this.#say.terms.noDate)
  #numberOf = (work: Work | undefined): number => (work ? this.works.indexOf(work) + 1 : 0)

  #linked(work: Work, text: string): Inline[] {
    const target = this.ids.get(work)
    return target ? [{ type: 'xref', target, inlines: join('', text) }] : join('', text)
  }

  entry = (work: Work): Inline[] => this.#style.entry(work, this.#yearOf(work), this.#say)

  /** The entry as the list has it. */
  listed(work: Work): Inline[] {
    return join(' ', this.#style.isNumeric && this.#brackets.join(String(this.#numberOf(work))), this.entry(work))
  }

  citation({ form, prefix }: Citation, cited: Cited[]): Inline[] {
    if (form === 'bibitem') return join(' ', ...cited.map(({ key, work }) => (work ? this.entry(work) : `[${key}?]`)))
    const [open, close] = this.#brackets
    if (this.#style.isNumeric) return join(' ', prefix, around(open, this.#numbers(cited), close))
    const works = join('; ', ...cited.map((each) => this.#byName(each, form === 'citenp')))
    return form === 'citenp' ? join(' ', prefix, works) : around('(', join(' ', prefix, works), ')')
  }

  #byName({ key, work, locator }: Cited, isInSentence: boolean): Inline[] {
    const style = this.#style
    const place = locator ? `, ${style.locator(locator, this.#say)}` : ''
    if (!work) return join('', `${key}?${place}`)
    const names = style.cited(work, isInSentence, this.#say)
    const date = this.#yearOf(work) + place
    return this.#linked(work, isInSentence ? `${names} (${date})` : names + style.beforeYear + date)
  }

  /** As in `1–3, 7`. A work that only the speaker has is not in the list, and goes by its name. */
  #numbers(cited: Cited[]): Inline[] {
    const runs: Cited[][] = []
    for (const each of cited) {
      const last = runs.at(-1)?.at(-1)
      const before = this.#numberOf(last?.work)
      if (before > 0 && this.#numberOf(each.work) === before + 1 && !each.locator && !last?.locator)
        runs.at(-1)?.push(each)
      else runs.push([each])
    }
    const one = (each: Cited) => {
      const number = this.#numberOf(each.work)
      if (!each.work || number === 0) return this.#byName(each, false)
      return join(
        ', ',
        this.#linked(each.work, String(number)),
        each.locator && this.#style.locator(each.locator, this.#say),
      )
    }
    const parts = runs.flatMap((run) =>
      run.length < SHORTEST_RANGE ? run.map(one) : [join('\u2013', ...run.toSpliced(1, run.length - 2).map(one))],
    )
    return join(cited.some(({ locator }) => locator) ? '; ' : ', ', ...parts)
  }
}
