import type { Document } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { rawAttribute } from '../attributes.js'
import type { State } from '../state.js'

const ENTRY = /^:(!?[\w\x80-\uffff][^:]*):(?:[ \t]+(.*))?$/
const REFERENCE = /\{([\w\x80-\uffff-]+)\}/g

/** Follows the attribute entries as lines are read, ahead of the parser: where each stands, and how long its value is. */
export class AttributeEntries {
  readonly #values = new Map<string, string>()
  /** The attribute whose value goes on in the next line. */
  #continued: string | undefined

  constructor(
    readonly document: Document,
    readonly state: Pick<State, 'attributeEntries' | 'entryLines'>,
  ) {}

  /** The line with its attribute references replaced. `onValue` sees each value first, and may throw. */
  expand(line: string, onValue: (value: string) => void): string {
    if (!line.includes('{')) return line
    return line.replace(REFERENCE, (reference, name: string) => {
      const key = name.toLowerCase()
      const value = this.#values.get(key) ?? rawAttribute(this.document, key) ?? reference
      onValue(value)
      return value
    })
  }

  /** Records the line if it is an entry, or carries one on, and then returns that attribute. */
  read(line: string, expanded: string, position: Position): { name: string; value: string } | undefined {
    const entry = line.startsWith(':') ? ENTRY.exec(line) : null
    const name = this.#continued ?? entry?.[1]?.toLowerCase()
    if (name === undefined) return undefined
    const text = entry ? expanded.slice(line.length - (entry[2]?.length ?? 0)) : expanded
    const value = this.#continued ? this.#values.get(name) + text : text
    this.#values.set(name, value)
    this.#continued = / [\\+]$/.test(text) ? name : undefined
    const { attributeEntries, entryLines } = this.state
    if (!attributeEntries.has(name)) attributeEntries.set(name, position)
    if (entry) entryLines.push({ name: name.replace('!', ''), position })
    return { name, value }
  }

  /** A blank line ends any value. */
  end(): void {
    this.#continued = undefined
  }
}
