/** Anything that has a `type`. */
interface Typed {
  type: string
}

/** Gives what stands in a node's place: another node, several, `[]` for none, or `undefined` to keep it. */
type Replace<Node> = (node: Node) => Node | Node[] | undefined

type Visit<Node> = (node: Node, ancestors: readonly Node[]) => unknown

/** The ways through one kind of tree. None changes its input, and unchanged parts are shared. */
export interface Traversal<Node> {
  /** Calls back for each node in reading order, parents first. Return `'skip'` to leave a node's children out. */
  visit(root: Node | readonly Node[], visitor: Visit<Node>): void
  /** The node with each of its lists of children replaced, in reading order. */
  withChildren<Parent extends Node>(node: Parent, replace: (children: Node[], field: string) => Node[]): Parent
  /** Replaces nodes, children first. */
  map<Item extends Node>(nodes: Item[], mapper: Replace<Node>): Item[]
  /** Like `map`, for what is below a node. */
  mapChildren<Parent extends Node>(node: Parent, mapper: Replace<Node>): Parent
  /** Replaces nodes, parents first. What the rule gives is final: it sees the children only of a node that it keeps. */
  rewrite<Item extends Node>(nodes: Item[], rule: Replace<Node>): Item[]
  /** Like `rewrite`, for what is below a node. */
  rewriteChildren<Parent extends Node>(node: Parent, rule: Replace<Node>): Parent
}

/** What a deck holds outside its slides. */
interface Header<Inline> {
  meta: { authors: { contact?: Inline[] }[] }
  settings: { footer?: Inline[] }
}

const headerOf = <Node>(deck: Node) => deck as Header<Node>

const inlinesOf = <Node>({ meta, settings }: Header<Node>): Node[] => [
  ...meta.authors.flatMap(({ contact = [] }) => contact),
  ...(settings.footer ?? []),
]

/** The children in one of a node's fields. */
export const childrenAt = <Node extends Typed>(node: Node, field: string): Node[] | undefined =>
  (node as unknown as Record<string, Node[] | undefined>)[field]

function withHeader<Node>({ meta, settings }: Header<Node>, replace: (inlines: Node[], field: string) => Node[]) {
  const authors = meta.authors.map((author) =>
    author.contact ? { ...author, contact: replace(author.contact, 'contact') } : author,
  )
  return {
    meta: { ...meta, authors },
    settings: settings.footer ? { ...settings, footer: replace(settings.footer, 'footer') } : settings,
  }
}

/** The list with each node replaced. It is the same list if they all stay. */
function replaceEach<Node>(nodes: Node[], replacementOf: (node: Node) => Node | Node[]): Node[] {
  let changed: Node[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node
    const replacement = replacementOf(node)
    if (replacement !== node) changed ??= nodes.slice(0, index)
    if (Array.isArray(replacement)) for (const each of replacement) changed?.push(each)
    else changed?.push(replacement)
  }
  return changed ?? nodes
}

const INLINE_FIELDS = ['title', 'subtitle', 'inlines', 'attribution', 'citation', 'footer']

/** The fields for a traversal that looks only for blocks. Most nodes are inlines, and none of those holds a block. */
export function blockFieldsOf<Type extends string>(fields: Record<Type, readonly string[]>): Record<Type, string[]> {
  const entries = Object.entries<readonly string[]>(fields)
  const kept = entries.map(([type, names]) => [type, names.filter((name) => !INLINE_FIELDS.includes(name))])
  return Object.fromEntries(kept)
}

/** Makes the traversal for the IR, or for a tree with more types of node. `fields` names where each has its children. */
export function traversalOf<Node extends Typed>(fields: Record<Node['type'], readonly string[]>): Traversal<Node> {
  const fieldsOf = (type: Node['type']) => fields[type]

  function enter(node: Node, ancestors: Node[], visitor: Visit<Node>): void {
    const { type } = node
    if (visitor(node, ancestors) === 'skip' || type === 'text') return
    ancestors.push(node)
    if (type === 'deck') enterEach(inlinesOf(headerOf(node)), ancestors, visitor)
    for (const name of fieldsOf(type)) {
      const children = childrenAt(node, name)
      if (children) enterEach(children, ancestors, visitor)
    }
    ancestors.pop()
  }

  function enterEach(nodes: readonly Node[], ancestors: Node[], visitor: Visit<Node>): void {
    for (let index = 0; index < nodes.length; index++) enter(nodes[index] as Node, ancestors, visitor)
  }

  function rewriterOf(rule: Replace<Node>) {
    const list = (nodes: Node[]): Node[] => replaceEach(nodes, one)
    const one = (node: Node) => rule(node) ?? children(node)
    const children = <Parent extends Node>(node: Parent): Parent =>
      node.type === 'text' ? node : traversal.withChildren(node, list)
    return { list, children }
  }

  const traversal: Traversal<Node> = {
    visit: (root, visitor) => ('type' in root ? enter(root, [], visitor) : enterEach(root, [], visitor)),

    withChildren(node, replace) {
      const { type } = node
      let result = node
      for (const name of fieldsOf(type)) {
        const children = childrenAt<Node>(node, name)
        const replaced = children && replace(children, name)
        if (replaced !== children) result = { ...result, [name]: replaced }
      }
      return type === 'deck' ? { ...result, ...withHeader(headerOf<Node>(result), replace) } : result
    },

    map: <Item extends Node>(nodes: Item[], mapper: Replace<Node>) =>
      replaceEach<Node>(nodes, (node) => {
        const inner = traversal.mapChildren(node, mapper)
        return mapper(inner) ?? inner
      }) as Item[],

    mapChildren: (node, mapper) =>
      node.type === 'text' ? node : traversal.withChildren(node, (children) => traversal.map(children, mapper)),

    rewrite: <Item extends Node>(nodes: Item[], rule: Replace<Node>) => rewriterOf(rule).list(nodes) as Item[],

    rewriteChildren: (node, rule) => rewriterOf(rule).children(node),
  }
  return traversal
}
