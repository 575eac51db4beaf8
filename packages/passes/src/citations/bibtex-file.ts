import type { Position, SourceFile } from '@crossdeck/ir'
import { parseBibtex, type WrittenEntry, type WrittenString } from './bibtex-syntax.js'

interface Contents {
  text: string
  entries: WrittenEntry[]
  strings: WrittenString[]
  /** By key in lower case, as BibTeX tells no cases apart. */
  byKey: Map<string, WrittenEntry[]>
}

const MOST_FILES_KEPT = 8
/** An editor has a deck read at each keystroke, while its library stays the same. The one used last comes last. */
const kept = new Map<string, Contents>()

function parsed(text: string): Contents {
  const { entries, strings } = parseBibtex(text)
  const byKey = new Map<string, WrittenEntry[]>()
  for (const entry of entries) {
    const key = entry.key.toLowerCase()
    if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry])
  }
  return { text, entries, strings, byKey }
}

function contentsOf(file: SourceFile): Contents {
  const text = file.text()
  const known = kept.get(file.identity)
  const contents = known?.text === text ? known : parsed(text)
  kept.delete(file.identity)
  kept.set(file.identity, contents)
  for (const identity of [...kept.keys()].slice(0, -MOST_FILES_KEPT)) kept.delete(identity)
  return contents
}

/** What one BibTeX file holds, and in which lines. */
export class BibtexFile {
  readonly path: string
  readonly entries: readonly WrittenEntry[]
  readonly strings: readonly WrittenString[]
  readonly #contents: Contents
  #lineEnds: number[] | undefined

  constructor(file: SourceFile) {
    this.path = file.path
    this.#contents = contentsOf(file)
    this.entries = this.#contents.entries
    this.strings = this.#contents.strings
  }

  entriesOf = (key: string): WrittenEntry[] => this.#contents.byKey.get(key.toLowerCase()) ?? []

  positionAt(offset: number): Required<Pick<Position, 'file' | 'line'>> {
    this.#lineEnds ??= Array.from(`${this.#contents.text}\n`.matchAll(/\n/g), ({ index }) => index)
    return { file: this.path, line: this.#lineEnds.findIndex((end) => end >= offset) + 1 }
  }

  /** Why a key is that of no entry, if it stands in the file as if it were. */
  whyLost(key: string): string | undefined {
    const escaped = key.replace(/[^\w\s]/g, '\\$&')
    const offset = this.#contents.text.search(new RegExp(`(?:[{(]|@[a-z]+ )[ \\t]*${escaped}[ \\t]*,[^={}]*=`, 'i'))
    if (offset < 0) return undefined
    const place = `the entry "${key}" in line ${this.positionAt(offset).line} of ${this.path}`
    const outer = this.entries.find(({ start, end }) => start < offset && offset < end)
    return outer
      ? `${place} is inside the entry "${outer.key}"; close the braces of that one, in line ${this.positionAt(outer.start).line} or below`
      : `${place} is in a comment, or does not start as "@book{${key}," does`
  }
}
