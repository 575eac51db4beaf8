// A slide between Markdown and the IR: HTML in reveal.js's words, into which each dialect puts its own.
//
// Elements whose name starts with `#` come from no tag: `#comment`, `#code`, `#math`, `#footnote`, `#div` (a fenced one),
// `#group` (a wrapper within a line or around blocks), and what only one dialect has.
import type { Block, Inline, Position } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'

export type Node = Element | string
export type Attributes = Record<string, string | undefined>

export interface Element {
  name: string
  attributes: Attributes
  children: Node[]
  position: Position
  /** Its opening tag as it was typed, or all of an `svg` or a `script`. */
  source?: string
  /** What a dialect has made of it already. */
  block?: Block
  inline?: Inline
}

/** The name of an element whose children stand side by side, whatever the author's CSS says. */
export const ROW = '#row'

/** Marks an element whose classes and id were set in Markdown's own syntax, and so mean more than a look. */
export const LABELLED = 'data-labelled'

export const element = (
  name: string,
  position: Position,
  children: Node[] = [],
  attributes: Attributes = {},
): Element => ({
  name,
  attributes,
  children,
  position,
})

export const madeBlock = (block: Block, position: Position): Element => ({ ...element('#block', position), block })
export const madeInline = (inline: Inline, position: Position): Element => ({ ...element('#inline', position), inline })

/** A `//` comment in the new deck. */
export type Remark = Element & { block: Block }

/** `source` is what could not come. A slide that would be blank shows it. */
export const remark = (text: string, position: Position, source?: string): Remark => ({
  ...element('#remark', position),
  block: comment(source ? `${text}:\n${source}` : text),
  source,
})

export const note = (children: Node[], position: Position): Element =>
  element('aside', position, children, { class: 'notes' })

export const isElement = (node: Node | undefined): node is Element => typeof node === 'object'

export const isNamed = (node: Node | undefined, ...names: string[]): boolean =>
  isElement(node) && names.includes(node.name)

export const wordsIn = (text = ''): string[] => text.split(/\s+/).filter(Boolean)
export const classesOf = ({ attributes }: Element): string[] => wordsIn(attributes.class)
export const hasClass = (node: Node | undefined, name: string): boolean =>
  isElement(node) && classesOf(node).includes(name)

export function addClass({ attributes }: Element, ...names: string[]): void {
  attributes.class = [...wordsIn(attributes.class), ...names].join(' ')
}

/** Classes add up. Any other attribute is replaced. */
export function addAttributes(target: Element, { class: classes, ...others }: Attributes): void {
  Object.assign(target.attributes, others)
  addClass(target, ...wordsIn(classes))
}

/** pandoc lets authors leave out the `data-` that reveal.js needs. */
export const dataOf = ({ attributes }: Element, name: string): string | undefined =>
  attributes[`data-${name}`] ?? attributes[name]

export const isNote = (node: Node): boolean => hasClass(node, 'notes') || hasClass(node, 'speaker-notes')

export const isHeading = (node: Node | undefined): boolean => isElement(node) && /^h[1-6]$/.test(node.name)

/** Neither the audience nor the layout takes notice of it. */
export const isUnseen = (node: Node): boolean =>
  isElement(node) ? isNamed(node, '#comment', '#remark', 'style', 'script') || isNote(node) : node.trim() === ''

export const seenIn = (nodes: Node[]): Node[] => nodes.filter((node) => !isUnseen(node))

const ENDS_LINE = /^(?:br|p|div|li|tr|h\d)$/

export const textOf = (node: Node | Node[]): string =>
  [node]
    .flat()
    .map((each) =>
      isElement(each) ? textOf(each.children.filter(isShownText)) + (ENDS_LINE.test(each.name) ? '\n' : '') : each,
    )
    .join('')

const isShownText = (node: Node) => !isElement(node) || !isUnseen(node)

/** All elements, parents first. */
export const elementsIn = (nodes: Node[]): Element[] =>
  nodes.filter(isElement).flatMap((each) => [each, ...elementsIn(each.children)])

/** Gives what stands in an element's place, or `undefined` to keep it. */
export type Rule = (element: Element, parent: Element) => Node | Node[] | undefined

/** Changes what is below an element, children first. */
export function rewrite(parent: Element, rule: Rule): void {
  parent.children = parent.children.flatMap((child) => {
    if (!isElement(child)) return child
    rewrite(child, rule)
    return rule(child, parent) ?? child
  })
}
