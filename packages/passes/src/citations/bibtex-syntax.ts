// The entries and strings of a BibTeX file. Their TeX is left as it is, to be read only for the works that are cited.

/** What `#` joins: text, or the name of an `@string`. */
export type Value = (string | { name: string })[]

/** Why an entry cannot be read, and where that shows. */
export interface Fault {
  kind: 'unclosed' | 'punctuation'
  offset: number
}

export interface WrittenEntry {
  type: string
  key: string
  /** By name in lower case. Of two with one name, the first counts. */
  fields: Map<string, Value>
  start: number
  end: number
  fault?: Fault
}

export interface WrittenString {
  name: string
  value: Value
  start: number
}

/** Whatever else stands between entries is a comment, and may have an address in it. */
const START = /%.*|(?<!\w)@\s*(?<type>[a-z][\w-]*)\s*(?<opener>[{(])/gi
/** An entry that was copied from a web page has no-break spaces there. */
const GAP = /(?:[\s\u200b]+|%.*)*/y
/** Scopus leaves the spaces of a name in its keys, and a DOI that serves as one may have parentheses. */
const KEY = /[^,={}\n]*(?=,)|[^\s,={}()]*/y
/** Web of Science writes `Early Access Date`. */
const FIELD_NAME = /[^\s,={}"#%@]+(?: [^\s,={}"#%@]+)*/y
const BARE_VALUE = /[^\s,={}()"#%@]+/y

/** For each opening brace that is closed, where. With these, one that is not costs no search to the file's end. */
function pairBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (const { 0: found, index } of text.matchAll(/\\[\\{}]|[{}]/g)) {
    if (found === '{') open.push(index)
    const start = found === '}' ? open.pop() : undefined
    if (start !== undefined) pairs.set(start, index)
  }
  return pairs
}

class Scanner {
  readonly #closers: Map<number, number>
  at = 0

  constructor(readonly text: string) {
    this.#closers = pairBraces(text)
  }

  nextStart(): RegExpExecArray | null {
    START.lastIndex = this.at
    let match = START.exec(this.text)
    while (match && !match.groups?.type) match = START.exec(this.text)
    if (match) this.at = START.lastIndex
    return match
  }

  /** Moves past the group that has just been opened, if it is ever closed. */
  skipGroup(): void {
    this.at = this.#closers.get(this.at - 1) ?? this.at
  }

  word(pattern: RegExp): string {
    this.#skip(GAP)
    const start = this.at
    this.#skip(pattern)
    return this.text.slice(start, this.at)
  }

  /** Reads fields up to the end of their entry. */
  fields(into: Map<string, Value>, closer: string): Fault | undefined {
    for (let isParted = true; ; isParted = false) {
      const afterLast = this.at
      while (this.#takes(',')) isParted = true
      if (this.#takes(closer)) return undefined
      if ((this.text[this.at] ?? '@') === '@') return { kind: 'unclosed', offset: afterLast }
      const name = isParted && this.word(FIELD_NAME).toLowerCase()
      if (!name || !this.#takes('=')) return { kind: 'punctuation', offset: this.at }
      const value: Value = []
      do {
        const part = this.#part()
        if (typeof part === 'object' && 'kind' in part) return part
        value.push(part)
      } while (this.#takes('#'))
      if (!into.has(name)) into.set(name, value)
    }
  }

  #part(): Value[number] | Fault {
    const bare = this.word(BARE_VALUE)
    if (bare) return /^\d/.test(bare) ? bare : { name: bare }
    const start = this.at
    const opener = this.text[start]
    if (opener !== '{' && opener !== '"') return { kind: 'punctuation', offset: start }
    const end = opener === '{' ? this.#closers.get(start) : this.#endOfQuotation(start)
    if (end === undefined) return { kind: 'unclosed', offset: start }
    this.at = end + 1
    return this.text.slice(start + 1, end)
  }

  #endOfQuotation(start: number): number | undefined {
    for (let at = start + 1; at < this.text.length && this.text[at] !== '}'; at++) {
      if (this.text[at] === '"') return at
      if (this.text[at] === '\\') at++
      else if (this.text[at] === '{') at = this.#closers.get(at) ?? this.text.length
    }
    return undefined
  }

  #takes(character: string): boolean {
    this.#skip(GAP)
    const isThere = this.text[this.at] === character
    if (isThere) this.at++
    return isThere
  }

  #skip(pattern: RegExp): void {
    pattern.lastIndex = this.at
    if (pattern.test(this.text)) this.at = pattern.lastIndex
  }
}

/** After a broken entry it goes on from that entry's start, so those that an open brace ran over are not lost. */
export function parseBibtex(text: string): { entries: WrittenEntry[]; strings: WrittenString[] } {
  const scanner = new Scanner(text)
  const entries: WrittenEntry[] = []
  const strings: WrittenString[] = []
  for (let match = scanner.nextStart(); match; match = scanner.nextStart()) {
    const { index: start, groups: { type: written = '', opener } = {} } = match
    const type = written.toLowerCase()
    if (type === 'comment' || type === 'preamble') {
      scanner.skipGroup()
      continue
    }
    const inside = scanner.at
    const key = type === 'string' ? '' : scanner.word(KEY).replace(/\s/g, '')
    const fields = new Map<string, Value>()
    const fault = scanner.fields(fields, opener === '{' ? '}' : ')')
    if (fault) scanner.at = inside
    if (type === 'string') for (const [name, value] of fields) strings.push({ name, value, start })
    else if (key) entries.push({ type, key, fields, start, end: scanner.at, fault })
  }
  return { entries, strings }
}
