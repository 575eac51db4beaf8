/** Anything that has a `type`. */
interface Typed {
  type: string
}

/** Gives what stands in a node's place: another node, several, `[]` for none, or `undefined` to keep it. */
type Replace<Node> = (node: Node) => Node | Node[] | undefined

/** The ways through one kind of tree. None changes its input, and unchanged parts are shared. */
export interface Traversal<Node> {
  /** Calls back for each node in reading order, parents first. Return `'skip'` to leave a node's children out. */
  visit(root: Node | readonly Node[], visitor: (node: Node, ancestors: readonly Node[]) => unknown): void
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

const isDeck = <Node extends Typed>(node: Node): node is Node & Header<Node> => node.type === 'deck'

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

/** Makes the traversal for the IR, or for a tree with more types of node. `fields` names where each has its children. */
export function traversalOf<Node extends Typed>(fields: Record<Node['type'], readonly string[]>): Traversal<Node> {
  const fieldsOf = (node: Node) => fields[node.type as Node['type']]

  function rewriterOf(rule: Replace<Node>) {
    const list = (nodes: Node[]): Node[] => replaceEach(nodes, one)
    const one = (node: Node) => rule(node) ?? children(node)
    const children = <Parent extends Node>(node: Parent): Parent =>
      node.type === 'text' ? node : traversal.withChildren(node, list)
    return { list, children }
  }

  const traversal: Traversal<Node> = {
    visit(root, visitor) {
      const ancestors: Node[] = []
      const enterEach = (nodes: readonly Node[] | undefined): void => {
        if (nodes) for (let index = 0; index < nodes.length; index++) enter(nodes[index] as Node)
      }
      const enter = (node: Node): void => {
        if (visitor(node, ancestors) === 'skip' || node.type === 'text') return
        ancestors.push(node)
        if (isDeck(node)) {
          for (const { contact } of node.meta.authors) enterEach(contact)
          enterEach(node.settings.footer)
        }
        for (const name of fieldsOf(node)) enterEach(childrenAt(node, name))
        ancestors.pop()
      }
      if ('type' in root) enter(root)
      else enterEach(root)
    },

    withChildren(node, replace) {
      let result = node
      for (const name of fieldsOf(node)) {
        const children = childrenAt<Node>(node, name)
        const replaced = children && replace(children, name)
        if (replaced !== children) result = { ...result, [name]: replaced }
      }
      return isDeck<Node>(result) ? { ...result, ...withHeader(result, replace) } : result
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
