import { type Backend, CrossdeckError, type Deck, nearest, visit } from '@crossdeck/ir'
import { ASCIIDOC_EXTENSIONS } from '@crossdeck/ir/internal'
import { path } from '@crossdeck/platform'
import { filesFor } from '../input/source-files.js'
import type { ConvertOptions } from '../options.js'
import { parseFile } from '../parse.js'
import { Report } from '../report.js'
import type { LinkedDeck, Site } from '../site.js'
import { linkTargetsIn } from './link-targets.js'

/** A cross-reference names a file without saying which of these it has. */
const EXTENSIONS = [...ASCIIDOC_EXTENSIONS, '.txt']

/** A file's absolute path without its extension. */
export const stemOf = (file: string): string => path.resolve(file).slice(0, -path.extname(file).length || undefined)

/** Only a browser knows the ids in raw HTML, so any word there may be one. */
function mayBeInRawHtml(id: string, deck: Deck): boolean {
  let isThere = false
  visit(deck, (node) => {
    isThere ||= 'html' in node && node.html.includes(id)
  })
  return isThere
}

/** Checks and names a deck's links to others. Each of those is read once, and only if a link leads to it. */
export class OtherDecks implements Site {
  /** The files that were looked for. */
  readonly dependencies = new Set<string>()
  readonly #decks = new Map<string, Promise<Deck | undefined>>()

  /** `named` are decks that the user gave, and that a safe mode therefore allows. `shown` spells a path for a message. */
  constructor(
    readonly options: ConvertOptions,
    readonly shown: (file: string) => string,
    readonly named: readonly { file: string; baseDir: string }[] = [],
  ) {}

  /** `baseDir` is that of the deck with the link. */
  async find(
    written: string,
    id: string | undefined,
    backend: Backend,
    baseDir = this.options.baseDir,
  ): Promise<LinkedDeck> {
    const found = this.named.find(({ file }) => stemOf(file) === stemOf(written)) ?? this.#open(written, baseDir)
    if (!('file' in found)) return found
    const deck = await this.#read(found, backend)
    if (!deck) return {}
    if (id === undefined) return { title: deck.meta.title }

    const name = this.shown(found.file)
    const targets = linkTargetsIn(deck)
    const target = targets.find((each) => each.id === id)
    // The audience follows the link, so a note or a hidden slide gives it no title.
    if (target?.isWithheld)
      return { problem: `"${id}" is in a note or on a hidden slide of ${name}, so this link opens its start` }
    if (target || mayBeInRawHtml(id, deck)) return { title: target?.title || deck.meta.title }
    const guess = nearest(
      id,
      targets.flatMap((each) => (each.isWithheld ? [] : each.id)),
    )
    const advice = guess ? `did you mean "${guess}"?` : `give a slide that id with [#${id}]`
    return { problem: `nothing in ${name} has the id "${id}"; ${advice}` }
  }

  #open(
    written: string,
    baseDir: string | undefined,
  ): { file: string; baseDir?: string } | Pick<LinkedDeck, 'problem'> {
    const files = filesFor({ ...this.options, baseDir }, new Report())
    for (const file of EXTENSIONS.map((extension) => stemOf(written) + extension)) {
      const opened = files.open(file)
      if ('problem' in opened && opened.code === 'unsafe-path') return {}
      this.dependencies.add(file)
      if (!('problem' in opened)) return { file }
    }
    return { problem: `this link leads to ${this.shown(written)}, which is not there; check its path` }
  }

  #read({ file, baseDir }: { file: string; baseDir?: string }, backend: Backend): Promise<Deck | undefined> {
    const read = () =>
      parseFile(file, { ...this.options, backend, baseDir }).then(
        ({ deck, suitsAnyBackend }) => {
          if (suitsAnyBackend) this.#decks.set(path.resolve(file), Promise.resolve(deck))
          return deck
        },
        // Its own build says what is wrong with it.
        (error) => (error instanceof CrossdeckError ? undefined : Promise.reject(error)),
      )
    const key = `${backend.name} ${path.resolve(file)}`
    const deck = this.#decks.get(path.resolve(file)) ?? this.#decks.get(key) ?? read()
    this.#decks.set(key, deck)
    return deck
  }
}
