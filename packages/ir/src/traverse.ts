import type { Block, DescriptionItem, ListItem, TableCell, TableRow, Term } from './schema/block.js'
import type { Deck } from './schema/deck.js'
import type { Inline } from './schema/inline.js'
import type { Footnote, Slide, Stack } from './schema/slide.js'
import { blockFieldsOf, traversalOf } from './traversal.js'

/** Any part of a deck that has a `type`. */
export type Node =
  Deck | Stack | Slide | Footnote | Block | ListItem | DescriptionItem | Term | TableRow | TableCell | Inline

/** The node with the given `type`. */
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>

/** The fields that hold a node's children, in reading order. */
export const CHILD_FIELDS: { readonly [Type in Node['type']]: readonly (keyof NodeOf<Type>)[] } = {
  deck: ['slides'],
  stack: ['slides'],
  slide: ['title', 'subtitle', 'blocks', 'footnotes', 'footer', 'notes'],
  footnote: ['inlines'],
  paragraph: ['title', 'inlines'],
  heading: ['title', 'inlines'],
  list: ['title', 'items'],
  listItem: ['inlines', 'blocks'],
  descriptionList: ['title', 'items'],
  descriptionItem: ['terms', 'inlines', 'blocks'],
  term: ['inlines'],
  code: ['title', 'inlines'],
  table: ['title', 'head', 'body', 'foot'],
  tableRow: ['cells'],
  tableCell: ['blocks'],
  admonition: ['title', 'blocks'],
  container: ['title', 'blocks'],
  quote: ['title', 'blocks', 'attribution', 'citation'],
  image: ['title'],
  media: ['title'],
  math: ['title'],
  diagram: ['title'],
  chart: ['title'],
  agenda: ['title', 'blocks'],
  thematicBreak: ['title'],
  raw: ['title'],
  text: [],
  span: ['inlines'],
  link: ['inlines'],
  xref: ['inlines'],
  anchor: [],
  inlineImage: [],
  icon: [],
  keys: [],
  button: ['inlines'],
  menu: [],
  lineBreak: [],
  inlineMath: [],
  footnoteRef: [],
  callout: [],
  rawInline: [],
}

/** Every `type` that a node can have. */
export const NODE_TYPES = Object.keys(CHILD_FIELDS) as readonly Node['type'][]

const traversal = traversalOf<Node>(CHILD_FIELDS)

/** Called for each node, with its ancestors, outermost first. Return `'skip'` to leave its children out. */
export type Visitor = (node: Node, ancestors: readonly Node[]) => unknown

/** Walks the tree in reading order, parents first. It includes speaker notes and hidden slides. */
export const visit: (root: Node | readonly Node[], visitor: Visitor) => void = traversal.visit

/** Like `visit`, but quicker, as it does not go into the text of slides and blocks. */
export const visitBlocks: typeof visit = traversalOf<Node>(blockFieldsOf(CHILD_FIELDS)).visit

/** Returns a node's replacement: another node, several, `[]` to remove it, or `undefined` to keep it. */
export type Mapper = (node: Node) => Node | Node[] | undefined

/** Maps everything below `root`, children first. The input is not changed, and unchanged parts are shared. */
export const map: <Root extends Node>(root: Root, mapper: Mapper) => Root = traversal.mapChildren

/** Like `map`, for a list of nodes, which are mapped themselves too. */
export const mapAll: <Item extends Node>(nodes: Item[], mapper: Mapper) => Item[] = traversal.map

/** The slides in reading order, with stacks flattened. Hidden slides are left out unless asked for. */
export function slidesOf(deck: Pick<Deck, 'slides'>, { hidden = false } = {}): Slide[] {
  const slides = deck.slides.flatMap((entry) => (entry.type === 'stack' ? entry.slides : entry))
  return hidden ? slides : slides.filter((slide) => slide.visibility !== 'hidden')
}
