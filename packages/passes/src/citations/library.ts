import { nearest, type Position, type SourceFile } from '@crossdeck/ir'
import { type Entry, workOf } from './entry.js'
import type { Parser } from './tex.js'
import type { Work } from './work.js'

/** The parser refuses an odd number of dollars, which BibTeX takes, so it does not get to see them. */
const DOLLAR = '\ue000'

/** An entry that was copied from a web page has no-break spaces between its fields. */
const withPlainGaps = (text: string) => text.replace(/^\s+|\s*[=,]\s*/gm, (gap) => gap.replaceAll('\u00a0', ' '))

const lineAt = (text: string, index: number) => text.slice(0, Math.max(index, 0)).split('\n').length

interface Listed extends Entry {
  isBroken: boolean
  /** Counting lines is slow in a large file, and needed for few entries. */
  locate(): Position
  /** The names that it uses and no `@string` defines. */
  undefinedStrings: string[]
}

/** The works of some BibTeX files. Only those that are asked for are read in full. */
export class Library {
  readonly #parser: Parser
  readonly #warn: (message: string, position: Position) => void
  readonly #files: string[] = []
  /** By key in lower case, as BibTeX tells no cases apart. */
  readonly #entries = new Map<string, Listed[]>()
  readonly #works = new Map<Listed, Work>()

  constructor(parser: Parser, warn: (message: string, position: Position) => void) {
    this.#parser = parser
    this.#warn = warn
  }

  add(file: SourceFile): void {
    this.#files.push(file.path)
    const text = withPlainGaps(file.text()).replaceAll('$', DOLLAR)
    const { entries, errors } = this.#parser.parseEntries(text)
    const strings = errors.flatMap(({ error }) => /^Unresolved @string reference "(.+)"$/.exec(error)?.[1] ?? [])
    for (const { type, key, fields, input } of entries) {
      const values = Object.entries(fields).map(([name, value]) => [name, value.replaceAll(DOLLAR, '$')])
      const entry: Listed = {
        type,
        key,
        fields: Object.fromEntries(values),
        isBroken: input === '',
        locate: () => ({ file: file.path, line: lineAt(text, text.indexOf(input || key)) }),
        undefinedStrings: strings.filter((name) =>
          Object.values(fields).some((value) => value.includes(`{{${name}}}`)),
        ),
      }
      this.#entries.set(key.toLowerCase(), [...this.#entriesOf(key), entry])
    }
    for (const { error, input } of errors) if (input) this.#warnOfBroken(error, text.indexOf(input), text, file)
  }

  #warnOfBroken(error: string, start: number, text: string, file: SourceFile): void {
    // What stands between entries is a comment, and may have an address in it.
    if (text.slice(text.lastIndexOf('\n', start) + 1, start).trim() !== '') return
    const [, line] = / at line (\d+), column/.exec(error) ?? []
    const reason = /^Unterminated|^Runaway|found ""/.test(error)
      ? 'a brace or quotation mark in it is never closed'
      : `a comma, a brace or an equals sign is missing or too many, in or just above line ${line}`
    this.#warn(`cannot read this entry: ${reason}`, {
      file: file.path,
      line: lineAt(text, start),
    })
  }

  /** Each entry's key, and its title as it is written. */
  list = (): { key: string; title: string }[] =>
    [...this.#entries.values()].flat().map(({ key, fields }) => ({ key, title: fields.title ?? '' }))

  locate = (key: string): Position | undefined => this.#entriesOf(key)[0]?.locate()

  #entriesOf = (key: string): Listed[] => this.#entries.get(key.toLowerCase()) ?? []

  /** The work with that key, or why there is none. */
  find(key: string): Work | { problem: string } {
    const [entry, twin] = this.#entriesOf(key).toSorted((a, b) => Number(b.key === key) - Number(a.key === key))
    if (!entry) return { problem: this.#unknown(key) }
    if (entry.isBroken) return { problem: `the entry "${key}" in ${entry.locate().file} cannot be read; mend it there` }
    const known = this.#works.get(entry)
    if (known) return known

    const warn = (message: string, where = entry) => this.#warn(message, where.locate())
    if (twin?.key === entry.key) warn(`an earlier entry has the key "${key}" too, and that one is cited`, twin)
    for (const name of entry.undefinedStrings) warn(`no @string defines "${name}"; if it is text, put it in braces`)
    const [parent] = entry.fields.crossref ? this.#entriesOf(entry.fields.crossref) : []
    if (entry.fields.crossref && !parent) warn(`its crossref is "${entry.fields.crossref}", and no entry has that key`)
    const { title, ...inherited } = parent?.fields ?? {}
    const fields = { ...(title && { booktitle: title }), ...inherited, ...entry.fields }
    const work = workOf({ ...entry, fields }, this.#parser, warn)
    this.#works.set(entry, work)
    return work
  }

  #unknown(key: string): string {
    const keys = this.list().map((entry) => entry.key)
    const guess = nearest(key, keys) ?? keys.find((each) => each.toLowerCase().startsWith(key.toLowerCase()))
    return `there is no entry "${key}" in ${this.#files.join(' or ')}${guess ? `; did you mean "${guess}"?` : ''}`
  }
}
