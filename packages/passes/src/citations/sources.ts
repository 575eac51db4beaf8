import type { Inline } from '@crossdeck/ir'
import type { Words } from '@crossdeck/ir/internal'
import type { Citation } from '../drafts/types.js'
import { creatorsOf } from './names.js'
import { alphabeticalOrder, type Order } from './order.js'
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
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

/** From 0: a to z, then aa, ab and so on. */
const letterOf = (index: number): string =>
  (index < LETTERS.length ? '' : letterOf(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length]

/** In the order in which each group's first member comes. */
function groupsOf<Member>(members: Member[], keyOf: (member: Member) => unknown): Member[][] {
  const groups = new Map<unknown, Member[]>()
  for (const member of members) {
    const key = keyOf(member)
    if (!groups.get(key)?.push(member)) groups.set(key, [member])
  }
  return [...groups.values()]
}

/** Each work once, with all the places that are named in it. */
export const withoutRepeats = (cited: Cited[]): Cited[] =>
  groupsOf(cited, ({ work, key }) => work ?? key).flatMap((same) => {
    const locator = [...new Set(same.flatMap((each) => each.locator ?? []))].join(', ')
    return same.slice(0, 1).map((first) => ({ ...first, locator }))
  })

/** The works that the audience's deck cites, with the numbers and years that they go by in a built-in style. */
export class Sources {
  readonly works: Work[]
  readonly say: Wording
  readonly #brackets: [string, string]
  readonly #style: Style
  readonly #order: Order
  readonly #numbers: Map<Work | undefined, number>
  readonly #years = new Map<Work, string>()
  /** The ids of their entries. Without a list on a shown slide there are none. */
  readonly ids = new Map<Work, string>()

  constructor(cited: Iterable<Work>, settings: CitationSettings, words: Words) {
    this.#brackets = settings.brackets
    this.#style = STYLES[settings.style]
    this.say = new Wording(words, this.#style.english)
    this.#order = alphabeticalOrder(settings.language)
    this.works = settings.isAlphabetical || !this.#style.isNumeric ? [...cited].sort(this.#order) : [...cited]
    this.#numbers = new Map(this.works.map((work, index) => [work, index + 1]))
    const alike = groupsOf(this.works, (work) => `${this.#style.cited(work, false, this.say)} ${work.year}`)
    for (const twins of alike.filter(({ length }) => length > 1))
      for (const [index, work] of twins.entries())
        this.#years.set(work, (work.year || `${this.say.terms.noDate}-`) + letterOf(index))
  }

  #yearOf = (work: Work): string => this.#years.get(work) ?? (work.year || this.say.terms.noDate)
  #numberOf = (work: Work | undefined): number => this.#numbers.get(work) ?? 0

  #linked(work: Work, text: string): Inline[] {
    const target = this.ids.get(work)
    return target ? [{ type: 'xref', target, inlines: join('', text) }] : join('', text)
  }

  entry = (work: Work): Inline[] => this.#style.entry(work, this.#yearOf(work), this.say)

  /** The entry as the list has it. */
  listed(work: Work): Inline[] {
    return join(' ', this.#style.isNumeric && this.#brackets.join(String(this.#numberOf(work))), this.entry(work))
  }

  citation({ form, prefix }: Pick<Citation, 'form' | 'prefix'>, cited: Cited[]): Inline[] {
    if (form === 'bibitem') return join(' ', ...cited.map(({ key, work }) => (work ? this.entry(work) : `[${key}?]`)))
    const [open, close] = this.#brackets
    if (this.#style.isNumeric) return join(' ', prefix, around(open, this.#byNumber(cited), close))
    const works = this.byName(cited, form === 'citenp')
    return form === 'citenp' ? join(' ', prefix, works) : around('(', join(' ', prefix, works), ')')
  }

  /** As in `Lin, 2021; Roe, 2019, 2020a`. */
  byName(cited: Cited[], isInSentence: boolean): Inline[] {
    const inOrder = (one: Cited, other: Cited) =>
      one.work && other.work ? this.#order(one.work, other.work) : Number(!one.work) - Number(!other.work)
    const byYear = ({ work: one }: Cited, { work: other }: Cited) =>
      one && other ? this.#order.compare(one.year, other.year) || this.#order(one, other) : 0
    const groups = groupsOf(this.#style.sortsJoint ? cited.toSorted(inOrder) : cited, (each) => {
      if (!each.work) return each
      // Two people may have one family name.
      const initial = creatorsOf(each.work).people[0]?.given?.[0]
      return `${this.#style.cited(each.work, false, this.say)} ${initial}`
    })
    return join('; ', ...groups.map((group) => this.#ofSamePeople(group.sort(byYear), isInSentence)))
  }

  #ofSamePeople(cited: Cited[], isInSentence: boolean): Inline[] {
    const style = this.#style
    const parts = cited.map(({ key, work, locator }, index) => {
      const place = locator ? `, ${style.locator(locator, this.say)}` : ''
      if (!work) return `${key}?${place}`
      const names =
        index === 0 ? style.cited(work, isInSentence, this.say) + (isInSentence ? ' (' : style.beforeYear) : ''
      const end = isInSentence && index === cited.length - 1 ? ')' : ''
      return this.#linked(work, names + this.#yearOf(work) + place + end)
    })
    // After a page and a comma, a year would look like another page.
    return join(cited.slice(0, -1).some(({ locator }) => locator) ? '; ' : ', ', ...parts)
  }

  /** As in `1–3, 7`. A work that only the speaker has is not in the list, and goes by its name. */
  #byNumber(cited: Cited[]): Inline[] {
    const runs: Cited[][] = []
    const rankOf = ({ work }: Cited) => this.#numberOf(work) || this.works.length + 1
    for (const each of cited.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      const last = runs.at(-1)?.at(-1)
      const before = this.#numberOf(last?.work)
      if (before > 0 && this.#numberOf(each.work) === before + 1 && !each.locator && !last?.locator)
        runs.at(-1)?.push(each)
      else runs.push([each])
    }
    const one = (each: Cited) => {
      const number = this.#numberOf(each.work)
      if (!each.work || number === 0) return this.byName([each], false)
      return join(
        ', ',
        this.#linked(each.work, String(number)),
        each.locator && this.#style.locator(each.locator, this.say),
      )
    }
    const parts = runs.flatMap((run) =>
      run.length < SHORTEST_RANGE ? run.map(one) : [join('\u2013', ...run.toSpliced(1, run.length - 2).map(one))],
    )
    return join(cited.some(({ locator }) => locator) ? '; ' : ', ', ...parts)
  }
}
