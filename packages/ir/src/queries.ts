import type { Position } from './schema/common.js'
import type { Inline } from './schema/inline.js'
import { childrenAt } from './traversal.js'
import { CHILD_FIELDS, type Node } from './traverse.js'

/** Whether the author gave the node this role. */
export const hasRole = (node: Node, role: string): boolean => 'roles' in node && Boolean(node.roles?.includes(role))

/** Whether the author gave the node this option. */
export const hasOption = (node: Node, option: string): boolean =>
  'options' in node && Boolean(node.options?.includes(option))

/** The node's source position, or that of the nearest ancestor which has one. */
export function positionOf(node: Node, ancestors: readonly Node[] = []): Position | undefined {
  const own = (each: Node) => ('position' in each ? each.position : undefined)
  return own(node) ?? ancestors.map(own).findLast(Boolean)
}

const INLINE_TEXT: { [Type in Inline['type']]: (node: Extract<Inline, { type: Type }>) => string } = {
  text: (node) => node.value,
  span: (node) => plainText(node.inlines),
  link: (node) => plainText(node.inlines),
  xref: (node) => plainText(node.inlines),
  button: (node) => plainText(node.inlines),
  keys: (node) => node.keys.join('+'),
  menu: (node) => node.path.join(' > '),
  inlineImage: (node) => node.alt ?? '',
  inlineMath: (node) => node.formula,
  lineBreak: () => '\n',
  anchor: () => '',
  icon: () => '',
  footnoteRef: () => '',
  callout: () => '',
  rawInline: () => '',
}

/** Whether the node stands in a line of text. */
export const isInline = (node: Node): node is Inline => node.type in INLINE_TEXT

/** The text without markup, with a line for each block. Of a slide, it leaves out the footer and the speaker's notes. */
export function plainText(root: Node | readonly Node[]): string {
  if (!('type' in root)) return root.every(isInline) ? root.reduce(withTextOf, '') : lines(root.map(plainText))
  if (isInline(root)) return (INLINE_TEXT[root.type] as (node: Inline) => string)(root)
  const fields = CHILD_FIELDS[root.type].filter((field) => field !== 'notes' && field !== 'footer')
  return lines([...fields.map((field) => plainText(childrenAt<Node>(root, field) ?? [])), ownText(root)])
}

const withTextOf = (text: string, node: Node): string => text + plainText(node)

const lines = (parts: string[]): string => parts.filter(Boolean).join('\n')

function ownText(node: Node): string {
  if (node.type === 'math') return node.formula
  return node.type === 'image' || node.type === 'diagram' || node.type === 'chart' ? (node.alt ?? '') : ''
}
