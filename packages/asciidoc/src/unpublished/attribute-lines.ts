import type { AbstractNode, Document } from '@asciidoctor/core'
import type { Mark } from '../notes/marks.js'
import type { Slip } from '../notes/misspelt.js'

type Attributes = Record<string, unknown>

/** What a line says about secrets. One with a mark has no slips. */
export interface Secrecy {
  marks: Mark[]
  slips: Slip[]
}

/** A line such as `[.notes]` or `[.Notes]`, that the parser read as attributes, whatever it then did with them. */
export interface AttributeLine extends Secrecy {
  text: string
}

/** The parser reads each such line with this method, `into` the attributes that it gathers for the next block. */
interface Parsing {
  parseAttributes(
    list: string,
    names?: string[],
    options?: { into?: Attributes; sub_result?: boolean },
  ): Promise<Attributes>
  parentDocument?: Parsing | null
}

interface Watch {
  /** It gets the attributes of one line alone. */
  secrecyOf(attributes: Attributes): Secrecy
  lines: AttributeLine[]
}

/** Under this name the lines travel to their block, as Asciidoctor's own attribute entries do. */
const CARRIER = 'attribute_lines'

const watches = new WeakMap<object, Watch>()
const wrapped = new WeakSet<object>()

const outermost = (document: Parsing): Parsing =>
  document.parentDocument ? outermost(document.parentDocument) : document

/** Records the marked attribute lines of a document that is about to be parsed. */
export function watchAttributeLines(document: Document, secrecyOf: Watch['secrecyOf']): void {
  watches.set(document, { secrecyOf, lines: [] })
  // Each table cell with AsciiDoc in it is a document of its own, so the method is wrapped for them all.
  const prototype: Parsing = Object.getPrototypeOf(document)
  if (wrapped.has(prototype)) return
  wrapped.add(prototype)
  const parse = prototype.parseAttributes
  prototype.parseAttributes = async function (list, names, options) {
    const into = options?.into
    const watch = watches.get(outermost(this))
    if (!watch || !into || !list || !options?.sub_result) return parse.call(this, list, names, options)
    const attributes = await parse.call(this, list, names, { ...options, into: undefined })
    const { marks, slips } = watch.secrecyOf(attributes)
    if (marks.length > 0 || slips.length > 0) {
      const line = { text: `[${list}]`, marks, slips }
      watch.lines.push(line)
      into[CARRIER] = [...carriedBy(into), line]
    }
    return Object.assign(into, attributes)
  }
}

const NONE: readonly AttributeLine[] = []
const carriedBy = (attributes: Attributes): readonly AttributeLine[] => {
  const lines = attributes[CARRIER]
  return Array.isArray(lines) ? lines : NONE
}

/** All that were recorded, in the order of the source. */
export const attributeLinesIn = (document: Document): readonly AttributeLine[] => watches.get(document)?.lines ?? NONE

/** Those that reached this node. */
export const attributeLinesOn = (node: AbstractNode): readonly AttributeLine[] => carriedBy(node.attributes)
