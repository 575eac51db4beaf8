import { existsSync } from 'node:fs'
import path from 'node:path'
import { type Backend, type ConvertOptions, type LinkedDeck, parseFile } from '@crossdeck/core'
import { CrossdeckError, type Deck, nearest, plainText, slidesOf, visit } from '@crossdeck/ir'
import { shown } from '../terminal.js'

/** A cross-reference names a file without saying which of these it has. */
const EXTENSIONS = ['.adoc', '.asciidoc', '.asc', '.ad', '.txt']

export const stemOf = (file: string): string => path.resolve(file).slice(0, -path.extname(file).length || undefined)

/** What a link can lead to in one deck. The audience follows it, so notes and hidden slides give no title. */
interface Outline {
  title: string | undefined
  titles: Map<string, string | undefined>
  withheld: Set<string>
  /** Its ids are known only to a browser. */
  rawHtml: string
}

function outlineOf(deck: Deck): Outline {
  const titles = new Map<string, string | undefined>()
  const all = new Set<string>()
  let rawHtml = ''
  visit(deck, (node) => 'id' in node && node.id && all.add(node.id))
  for (const slide of slidesOf(deck)) {
    visit({ ...slide, notes: [] }, (node) => {
      if ('html' in node) rawHtml += node.html
      if (!('id' in node) || !node.id) return
      const own = node.type === 'heading' ? node.inlines : 'title' in node ? node.title : undefined
      titles.set(node.id, plainText(own ?? slide.title ?? []).trim() || undefined)
    })
  }
  return { title: deck.meta.title, titles, withheld: new Set([...all].filter((id) => !titles.has(id))), rawHtml }
}

/** The decks that cross-references lead to. Each is read once, and only if one does. */
export class Targets {
  readonly #outlines = new Map<string, Promise<Outline | undefined>>()

  /** `named` are the decks of the command line. A safe mode reads no others. */
  constructor(
    readonly named: readonly { file: string; baseDir: string }[],
    readonly options: ConvertOptions,
  ) {}

  async find(written: string, id: string | undefined, backend: Backend): Promise<Omit<LinkedDeck, 'url'>> {
    const input = this.named.find(({ file }) => stemOf(file) === stemOf(written))
    if (!input && this.options.safe !== 'unsafe') return {}
    const file = input?.file ?? EXTENSIONS.map((extension) => stemOf(written) + extension).find(existsSync)
    if (!file) return { problem: `this link leads to ${shown(written)}, which is not there; check its path` }

    const outline = await this.#outlineOf(file, input?.baseDir, backend)
    if (!outline) return {}
    if (id === undefined) return { title: outline.title }
    if (outline.titles.has(id) || outline.rawHtml.includes(id))
      return { title: outline.titles.get(id) ?? outline.title }
    if (outline.withheld.has(id))
      return { problem: `"${id}" is in a note or on a hidden slide of ${shown(file)}, so this link opens its start` }
    const guess = nearest(id, outline.titles.keys())
    return {
      problem: `nothing in ${shown(file)} has the id "${id}"; ${guess ? `did you mean "${guess}"?` : `give a slide that id with [#${id}]`}`,
    }
  }

  #outlineOf(file: string, baseDir: string | undefined, backend: Backend): Promise<Outline | undefined> {
    const key = `${backend.name} ${path.resolve(file)}`
    const read = () =>
      parseFile(file, { ...this.options, backend, baseDir }).then(
        ({ deck }) => outlineOf(deck),
        // Its own build says what is wrong with it.
        (error) => (error instanceof CrossdeckError ? undefined : Promise.reject(error)),
      )
    const outline = this.#outlines.get(key) ?? read()
    this.#outlines.set(key, outline)
    return outline
  }
}
