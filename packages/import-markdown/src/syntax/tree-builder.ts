// HTML may open an element, hold Markdown, and close it many lines later. So one HTML parser reads both, piece by piece.
import type { Position } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'
import { type Attributes, type Element, element, type Node } from '../tree.js'
import { positionsIn, unfolded } from './source.js'

const KEPT_WHOLE = ['svg', 'script']
/** Deeper elements give way to their content. Tags that are never closed can nest without end. */
const DEEPEST = 40

export class TreeBuilder {
  readonly #root: Element
  readonly #open: { element: Element; start: number; isTyped: boolean }[] = []
  readonly #parser: Parser
  #html = ''
  #position: Position
  #isTyped = false

  constructor(position: Position) {
    this.#position = position
    this.#root = element('#group', position)
    const handlers = {
      onopentag: (name: string, attributes: Attributes) => this.#enter(name, attributes),
      onclosetag: () => this.#leave(),
      ontext: (text: string) => this.append(unfolded(text)),
      oncomment: (text: string) => this.append(element('#comment', this.#position, [unfolded(text)])),
    }
    this.#parser = new Parser(handlers, { recognizeSelfClosing: true })
  }

  /** Whether the author has opened an element, and not yet closed it. */
  isWithinTags(name?: string): boolean {
    return this.#open.some(({ element, isTyped }) => isTyped && element.name === (name ?? element.name))
  }

  /** The author's own HTML. */
  type(text: string, position: Position): void {
    const positions = positionsIn({ text, position })
    // A tag is read when it ends, and belongs to the line on which it starts.
    let start = position
    for (const [index, line] of text.split(/(?<=\n)/).entries()) {
      if (this.#html.lastIndexOf('<') <= this.#html.lastIndexOf('>')) start = positions[index] ?? position
      this.write(line, start, true)
    }
  }

  /** HTML that stands for Markdown. */
  write(html: string, position: Position, isTyped = false): void {
    this.#html += html
    this.#position = position
    this.#isTyped = isTyped
    this.#parser.write(html)
  }

  append(node: Node): void {
    const { children } = this.#open.slice(0, DEEPEST).at(-1)?.element ?? this.#root
    const last = children.at(-1)
    if (typeof node === 'string' && typeof last === 'string') children[children.length - 1] = last + node
    else children.push(node)
  }

  finish(): Node[] {
    this.#parser.end()
    return this.#root.children
  }

  #sourceFrom(start: number): string {
    return unfolded(this.#html.slice(start, this.#parser.endIndex + 1))
  }

  #enter(name: string, attributes: Attributes): void {
    const start = this.#parser.startIndex
    const opened = { ...element(name, this.#position, [], attributes), source: this.#sourceFrom(start) }
    this.append(opened)
    this.#open.push({ element: opened, start, isTyped: this.#isTyped })
  }

  #leave(): void {
    const closed = this.#open.pop()
    if (closed && KEPT_WHOLE.includes(closed.element.name)) closed.element.source = this.#sourceFrom(closed.start)
  }
}

/** The attributes of a tag, without its name and brackets. */
export function parseAttributes(text: string): Attributes {
  const found: Attributes = {}
  new Parser({ onopentag: (_name, attributes) => Object.assign(found, attributes) }).end(`<x ${text} >`)
  return found
}
