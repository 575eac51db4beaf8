// The abbreviations that `@string` defines.
import type { Value, WrittenString } from './bibtex-syntax.js'
import { STANDARD_JOURNALS } from './journals.js'
import { monthOf } from './months.js'

/** Strings that double one another would soon fill the memory. */
const LONGEST = 100_000

/** Where something stands among all files, in the order in which they are read. */
export interface Place {
  file: number
  start: number
}

interface Definition extends Place {
  text: string
  /** The names in it that nothing defines. */
  missing: string[]
}

const isBefore = (a: Place, b: Place) => (a.file - b.file || a.start - b.start) < 0

/** The strings of all of a deck's files. */
export class Strings {
  readonly #definitions = new Map<string, Definition[]>()

  define({ name, value, start }: WrittenString, file: number): void {
    const definition = { file, start, ...this.expand(value, { file, start }) }
    if (!this.#definitions.get(name)?.push(definition)) this.#definitions.set(name, [definition])
  }

  /** The last definition above counts. A later one serves too, as files that nobody named come in no chosen order. */
  expand(value: Value, place: Place): Pick<Definition, 'text' | 'missing'> {
    const missing = new Set<string>()
    const parts = value.map((part) => {
      if (typeof part === 'string') return part
      const name = part.name.toLowerCase()
      const all = this.#definitions.get(name) ?? []
      const definition = all.findLast((each) => isBefore(each, place)) ?? all[0]
      const text = definition?.text.slice(0, LONGEST) ?? STANDARD_JOURNALS.get(name)
      for (const each of definition?.missing ?? []) missing.add(each)
      if (text === undefined && !monthOf(name)) missing.add(part.name)
      return text ?? `{${part.name}}`
    })
    return { text: parts.join(''), missing: [...missing] }
  }
}
