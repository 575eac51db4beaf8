import type { Position, SourceFile } from '@crossdeck/ir'
import { BibtexFile } from './bibtex-file.js'
import type { Fault, WrittenEntry } from './bibtex-syntax.js'
import { type Entry, workOf } from './entry.js'
import { inherit, withDefaults } from './inheritance.js'
import { Strings } from './strings.js'
import type { Parser } from './tex.js'
import type { Work } from './work.js'

interface Listed {
  entry: WrittenEntry
  file: BibtexFile
}

const positionOf = ({ entry, file }: Listed): Position => file.positionAt(entry.start)

const reasonOf = ({ kind, offset }: Fault, file: BibtexFile): string =>
  kind === 'unclosed'
    ? 'a brace or quotation mark in it is never closed'
    : `a comma, a brace or an equals sign is missing or too many, in or just above line ${file.positionAt(offset).line}`

/** The works of some BibTeX files. Only those that are asked for are read in full, and only they are warned of. */
export class Library {
  readonly #parser: Parser
  readonly #warn: (message: string, position: Position) => void
  readonly #files: BibtexFile[] = []
  readonly #strings = new Strings()
  readonly #entries = new Map<WrittenEntry, Entry | undefined>()
  readonly #works = new Map<Entry, Work>()

  constructor(parser: Parser, warn: (message: string, position: Position) => void) {
    this.#parser = parser
    this.#warn = warn
  }

  add(source: SourceFile): void {
    const file = new BibtexFile(source)
    for (const string of file.strings) this.#strings.define(string, this.#files.length)
    this.#files.push(file)
  }

  keys = (): string[] => this.#files.flatMap(({ entries }) => entries.map(({ key }) => key))

  /** Each entry's key, and its title as it is written. */
  list = (): { key: string; title: string }[] =>
    this.#files.flatMap(({ entries }, file) =>
      entries.map(({ key, fields, start }) => ({
        key,
        title: this.#strings.expand(fields.get('title') ?? [], { file, start }).text,
      })),
    )

  locate = (key: string): Position | undefined => this.#listed(key).slice(0, 1).map(positionOf)[0]

  /** The work with that key, or why its entry gives none. Nothing if no entry has the key. */
  find(key: string): Work | { problem: string } | undefined {
    const [listed, twin] = this.#listed(key)
    if (!listed) return undefined
    const entry = this.#read(listed)
    if (!entry) return { problem: `the entry "${key}" in ${listed.file.path} cannot be read; mend it there` }
    const known = this.#works.get(entry)
    if (known) return known

    if (twin?.entry.key === entry.key)
      this.#warn(`an earlier entry has the key "${key}" too, and that one is cited`, positionOf(twin))
    const work = workOf(entry, this.#parser, (message) => this.#warn(message, positionOf(listed)))
    this.#works.set(entry, work)
    return work
  }

  /** Those whose key has the same capitals come first. */
  #listed = (key: string): Listed[] =>
    this.#files
      .flatMap((file) => file.entriesOf(key).map((entry) => ({ entry, file })))
      .sort((a, b) => Number(b.entry.key === key) - Number(a.entry.key === key))

  /** The entry with its strings put in, and with what it inherits. Nothing if it is broken. */
  #read(listed: Listed): Entry | undefined {
    const { entry: written, file } = listed
    if (this.#entries.has(written)) return this.#entries.get(written)
    const { type, key, start, fault } = written
    const warn = (message: string) => this.#warn(message, positionOf(listed))
    const entry: Entry | undefined = fault ? undefined : { type, key, fields: {} }
    // It is known before its parents are read, as they may name it in turn.
    this.#entries.set(written, entry)
    if (fault) warn(`cannot read this entry: ${reasonOf(fault, file)}`)
    if (!entry) return undefined

    for (const [name, value] of written.fields) {
      const { text, missing } = this.#strings.expand(value, { file: this.#files.indexOf(file), start })
      for (const each of missing) warn(`no @string defines "${each}"; if it is text, put it in braces`)
      entry.fields[name] = text
    }
    const named = (field: string, other: string) => {
      const [found] = this.#listed(other.trim())
      if (!found) warn(`its ${field} is "${other.trim()}", and no entry has that key`)
      return found && this.#read(found)
    }
    const { xdata, crossref } = entry.fields
    for (const each of xdata ? xdata.split(',') : [])
      entry.fields = withDefaults(entry.fields, named('xdata', each)?.fields ?? {})
    const parent = crossref && named('crossref', crossref)
    if (parent) entry.fields = inherit(entry, parent)
    return entry
  }

  /** Why a key that stands in a file is no entry's. */
  whyLost = (key: string): string | undefined => this.#files.map((file) => file.whyLost(key)).find(Boolean)
}
