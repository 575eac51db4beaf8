// Citations and entries as citeproc-js writes them. It is told each citation's position, and keeps no record of them,
// so one in a speaker note changes nothing else.
import type { Inline } from '@crossdeck/ir'
import type { Citation } from '../../drafts/types.js'
import { around, join } from '../phrases.js'
import type { Cited, Sources } from '../sources.js'
import { familyNames } from '../styles/style.js'
import type { Work } from '../work.js'
import { itemOf } from './items.js'
import type { Locale } from './locales.js'
import { readLocator } from './locators.js'
import { inlinesOf, itemAtEndOf, Markup, ofItem, type Run, SMALL_CAPS, withEtAl } from './markup.js'
import type { Cite, Engine, Item, Processor, System } from './processor.js'
import { isRaised } from './spacing.js'
import { type CslStyle, withMarkedNumbers, withoutNumbers } from './style-file.js'
import type { Turn } from './turns.js'
import type { Element } from './xml.js'

export interface Setup {
  processor: Processor
  style: CslStyle
  locale: Locale
  /** The audience's works, in the order that counts unless the style sorts them. */
  works: Work[]
  /** Has the entries' ids, and stands in where the style gives nothing. */
  builtIn: Sources
  /** The style gives nothing for these. */
  onEmpty(works: Work[]): void
}

type Known = Cited & { work: Work }

/** What citeproc-js gives in place of nothing. */
const NOTHING = /\[NO_PRINTED_FORM\]|\[CSL STYLE ERROR/
const NOT_LINKED = ['locator', 'URL', 'DOI']
const MOST_NAMES = 2

export class Formatter {
  /** In the order of the list. A style may leave some out, such as a letter. */
  readonly entries = new Map<Work, Inline[]>()
  readonly #setup: Setup
  readonly #markup = new Markup()
  readonly #ids = new Map<Work, string>()
  readonly #works = new Map<string | undefined, Work>()
  readonly #items = new Map<string, Item>()
  readonly #cited: Set<Work>
  /** The id of the item that has each number. */
  readonly #numbered = new Map<string | undefined, string>()
  readonly #engine: Engine
  /** For works that are not in the list, which must not change the letters and numbers of those that are. */
  #apart: Engine | undefined

  constructor(setup: Setup) {
    this.#setup = setup
    const { style, works } = setup
    this.#cited = new Set(works)
    this.#engine = this.#start(withMarkedNumbers(style))
    this.#engine.updateItems(works.map(this.#idOf))
    for (const html of entriesOf(this.#engine)) {
      const work = this.#works.get(itemAtEndOf(html))
      if (work) this.entries.set(work, this.#entryFrom(html, work))
    }
    // Nothing may lead to an entry that is not there.
    for (const work of works) if (style.hasBibliography && !this.entries.has(work)) setup.builtIn.ids.delete(work)
    if (!style.hasBibliography) for (const work of works) this.entries.set(work, this.entry(work))
    for (const id of style.citesBy === 'number' ? works.map(this.#idOf) : [])
      this.#numbered.set(
        this.#read(this.#engine.makeCitationCluster([{ id }]))
          .map(numberIn)
          .find(Boolean),
        id,
      )
  }

  #idOf = (work: Work): string => {
    const known = this.#ids.get(work)
    if (known) return known
    const id = `item${this.#ids.size}`
    this.#ids.set(work, id)
    this.#works.set(id, work)
    this.#items.set(id, itemOf(id, work, this.#setup.builtIn.say, this.#markup))
    return id
  }

  #start(root: Element): Engine {
    const { processor, style, locale } = this.#setup
    const system: System = {
      retrieveItem: (id) => this.#items.get(id),
      retrieveLocale: () => locale.root,
      embedBibliographyEntry: ofItem,
    }
    if (style.citesBy !== 'number')
      system.variableWrapper = ({ itemData, variableNames: [name = ''], context }, before, html, after) =>
        before +
        (context === 'citation' && html && !NOT_LINKED.includes(name) ? ofItem(itemData.id, html) : html) +
        after
    return new processor.Engine(system, root, locale.tag, true)
  }

  #apartWith(works: Work[]): Engine {
    const { style } = this.#setup
    this.#apart ??= this.#start(style.citesBy === 'number' ? withoutNumbers(style) : structuredClone(style.root))
    this.#apart.updateItems(works.map(this.#idOf))
    return this.#apart
  }

  #term = (name: string): string => this.#engine.getTerm(name) ?? ''

  #read = (html: string): Run[] =>
    this.#markup.read(withEtAl(html, { and: this.#term('and'), etAl: this.#term('et-al') }))

  #entryFrom(html: string | undefined, work: Work): Inline[] {
    const inlines = html && !NOTHING.test(html) ? inlinesOf(this.#read(html)) : []
    if (inlines.length > 0) return inlines
    this.#setup.onEmpty([work])
    return this.#setup.builtIn.entry(work)
  }

  /** A work's entry outside the list. */
  entry(work: Work): Inline[] {
    const { style, builtIn } = this.#setup
    const id = this.#idOf(work)
    if (!style.hasBibliography && style.citesBy !== 'note') return builtIn.entry(work)
    const engine = this.#cited.has(work) && style.citesBy !== 'number' ? this.#engine : this.#apartWith([work])
    if (!style.hasBibliography) return this.#entryFrom(engine.makeCitationCluster([{ id }]), work)
    return this.#entryFrom(entriesOf(engine, { select: [{ field: 'id', value: id }] })[0], work)
  }

  /** The authors, for a sentence that names them before a number or a footnote. */
  namesIn = (cited: Cited[]): string => {
    const { say } = this.#setup.builtIn
    return [...new Set(cited.flatMap(({ work }) => (work ? familyNames(work, MOST_NAMES, say) : [])))].join('; ')
  }

  /** What stands in the text, or for a note style in the footnote. */
  citation({ form, prefix }: Citation, cited: Cited[], turn: Turn | undefined): Inline[] {
    const { style, builtIn } = this.#setup
    if (form === 'bibitem') return join(' ', ...cited.map(({ key, work }) => (work ? this.entry(work) : `[${key}?]`)))
    const known = cited.filter((each): each is Known => Boolean(each.work))
    const listed = known.filter(({ work }) => this.#cited.has(work))
    const unlisted = known.filter(({ work }) => !this.#cited.has(work))
    const unknown = cited.filter(({ work }) => !work)
    const byName = (some: Cited[]) => around('[', builtIn.byName(some, false), ']')
    const names = form === 'citenp' && style.citesBy !== 'note' && this.namesIn(listed)
    if (style.citesBy === 'number') {
      const numbers = this.#cluster(listed, turn)
      const opening = join(' ', prefix, names)
      return join(' ', join(isRaised(numbers) ? '' : ' ', opening, numbers), byName([...unlisted, ...unknown]))
    }

    const groups = [listed, unlisted].filter(({ length }) => length > 0)
    if (form === 'citenp' && style.citesBy === 'author') {
      const parts = groups.flatMap((group) => this.#inSentence(group, turn))
      return join(' ', prefix, join('; ', ...parts), byName(unknown))
    }
    if (names || groups.length === 0)
      return join(' ', prefix, names, ...groups.map((group) => this.#cluster(group, turn)), byName(unknown))
    // Before a footnote, the words of `citenp` stand in the sentence.
    const opening = form === 'citenp' && style.citesBy === 'note' ? undefined : prefix
    const clusters = groups.map((group, index) => this.#cluster(group, turn, index === 0 ? opening : undefined))
    return join(' ', ...clusters, byName(unknown))
  }

  #engineFor = (cited: Known[]): Engine =>
    cited.every(({ work }) => this.#cited.has(work)) ? this.#engine : this.#apartWith(cited.map(({ work }) => work))

  #citeOf({ work, locator }: Known, turn: Turn | undefined): Cite {
    const { processor, style, builtIn } = this.#setup
    const place = locator && style.showsLocators ? readLocator(locator, this.#engine) : undefined
    const firstNote = turn?.repeated.get(work)
    let position = firstNote === undefined ? processor.POSITION_FIRST : processor.POSITION_SUBSEQUENT
    if (turn?.follows && (locator || !turn.follows.locator))
      position =
        place && locator !== turn.follows.locator ? processor.POSITION_IBID_WITH_LOCATOR : processor.POSITION_IBID
    return {
      id: this.#idOf(work),
      position,
      ...(firstNote && style.citesBy === 'note' && { 'first-reference-note-number': firstNote, 'near-note': true }),
      ...(place && { label: place.label, locator: this.#markup.text(place.locator) }),
      ...(locator && !place && { suffix: this.#markup.text(`, ${builtIn.say.atPages(locator)}`) }),
    }
  }

  #cluster(cited: Known[], turn: Turn | undefined, prefix?: string): Inline[] {
    if (cited.length === 0) return []
    const engine = this.#engineFor(cited)
    const cites = cited.map((each) => this.#citeOf(each, turn))
    let html = engine.makeCitationCluster(cites)
    if (prefix) {
      // It stands before the work that the style sorts first.
      const firstId = this.#read(html).find(({ item }) => item)?.item ?? cites[0]?.id
      const opening = { prefix: this.#markup.text(`${prefix} `) }
      html = engine.makeCitationCluster(cites.map((cite) => (cite.id === firstId ? { ...cite, ...opening } : cite)))
    }
    if (!NOTHING.test(html)) return this.#linked(this.#read(html))
    this.#setup.onEmpty(cited.map(({ work }) => work))
    return around('(', join(' ', prefix, this.#setup.builtIn.byName(cited, false)), ')')
  }

  /** As in "Roe and Lin (2019, 2020)", for each group of authors. */
  #inSentence(cited: Known[], turn: Turn | undefined): Inline[][] {
    const engine = this.#engineFor(cited)
    const byNames = new Map<string, Known[]>()
    for (const each of cited) {
      const { id, position } = this.#citeOf(each, turn && { repeated: turn.repeated })
      const html = engine.makeCitationCluster([{ id, position, 'author-only': true }])
      // Some styles put the comma before the year into the names.
      const names = NOTHING.test(html) ? '' : html.replace(/[\s,:]+(?=(?:<[^>]+>)*$)/, '')
      byNames.set(names, [...(byNames.get(names) ?? []), each])
    }
    return [...byNames].map(([names, same]) => {
      if (!names) return this.#cluster(same, turn)
      const cites = same.map((each) => ({
        ...this.#citeOf(each, turn && { repeated: turn.repeated }),
        'suppress-author': true,
      }))
      const rest = engine.makeCitationCluster(cites)
      // A sentence has the word where brackets have the sign. That in the name of a firm stays.
      const hasSign = same.some(({ work }) => this.namesIn([{ key: work.key, work }]).includes('&'))
      const spoken = hasSign ? names : names.replace(' &#38; ', ` ${this.#term('and')} `)
      const opening = this.#read(ofItem(cites[0]?.id ?? '', spoken))
      return join(' ', this.#linked(opening), !NOTHING.test(rest) && this.#linked(this.#read(rest)))
    })
  }

  /** A footnote says itself what the entry would, and has no link. */
  #linked(runs: Run[]): Inline[] {
    const { style, builtIn } = this.#setup
    const marked = runs.map((run) => {
      const number = style.citesBy === 'number' && numberIn(run)
      return number ? { ...run, [SMALL_CAPS]: false, item: this.#numbered.get(number) } : run
    })
    return inlinesOf(marked, ({ item }) => {
      const work = this.#works.get(item)
      return work && style.citesBy !== 'note' ? builtIn.ids.get(work) : undefined
    })
  }
}

/** The number that `withMarkedNumbers` has marked, without any brackets. */
const numberIn = ({ inline, ...look }: Run): string | undefined =>
  look[SMALL_CAPS] && inline.type === 'text' ? /\d+/.exec(inline.value)?.[0] : undefined

function entriesOf(engine: Engine, filter?: Parameters<Engine['makeBibliography']>[0]): string[] {
  const bibliography = engine.makeBibliography(filter)
  return bibliography ? bibliography[1] : []
}
