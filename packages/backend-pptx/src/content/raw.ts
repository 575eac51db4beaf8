// Raw HTML as nodes of the IR, as far as it is simple. Of the rest, the text is kept.

import { type Block, COLOUR_ROLES, type Inline, type Span, type TableRow } from '@crossdeck/ir'
import { gridLayoutIn } from '@crossdeck/ir/internal'
import { type HtmlElement, type HtmlNode, htmlTree } from './html-tree.js'

const FORMATS = new Map(
  Object.entries<Span['format']>({
    b: 'strong',
    strong: 'strong',
    i: 'emphasis',
    em: 'emphasis',
    cite: 'emphasis',
    var: 'emphasis',
    code: 'code',
    kbd: 'code',
    samp: 'code',
    tt: 'code',
    mark: 'mark',
    sup: 'superscript',
    sub: 'subscript',
    del: 'deleted',
    s: 'deleted',
    strike: 'deleted',
  }),
)
const ROLES = new Map(
  Object.entries({ u: 'underline', ins: 'underline', small: 'small', big: 'big', center: 'text-center' }),
)
const WRAPPERS =
  /^(?:p|div|section|article|header|footer|main|aside|figure|figcaption|center|dl|dt|dd|li|details|summary)$/
const UNSEEN = /^(?:script|style|template|head|noscript)$/
const PLAIN = /^(?:span|font|a|br|wbr|img|abbr|q|thead|tbody|tfoot|tr|td|th|caption|colgroup|col)$/

/** Told of each thing that has no match in PowerPoint. */
type Lose = (what: string) => void

const elementsIn = ({ children }: HtmlElement, name: RegExp) =>
  children.filter((child): child is HtmlElement => child.type === 'element' && name.test(child.name))

function rolesOf({ name, attributes }: HtmlElement, lose: Lose): string[] {
  const { class: classes = '', color = '', style } = attributes
  if (style) lose('a style')
  return [ROLES.get(name) ?? '', ...classes.split(/\s+/), COLOUR_ROLES.has(color) ? color : ''].filter(Boolean)
}

function inlinesOf(nodes: HtmlNode[], lose: Lose): Inline[] {
  return nodes.flatMap((node): Inline | Inline[] => {
    if (node.type !== 'element') return node
    const { name, attributes, children } = node
    const isBlock = WRAPPERS.test(name) || Object.hasOwn(BLOCKS, name) || name === 'tr'
    if (!(isBlock || PLAIN.test(name) || FORMATS.has(name) || ROLES.has(name))) lose(`<${name}>`)
    if (UNSEEN.test(name)) return []
    if (name === 'br') return { type: 'lineBreak' }
    const { src, alt, width, height, href } = attributes
    if (name === 'img') return src ? { type: 'inlineImage', source: src, alt, width, height } : []
    const inlines = inlinesOf(children, lose)
    if (name === 'a' && href !== undefined) return { type: 'link', url: href, inlines }
    const span: Inline = { type: 'span', format: FORMATS.get(name), roles: rolesOf(node, lose), inlines }
    return (isBlock || /^t[dh]$/.test(name)) && inlines.length > 0 ? [span, { type: 'text', value: ' ' }] : span
  })
}

function list(element: HtmlElement, lose: Lose): Block {
  const items = elementsIn(element, /^li$/).map(({ children }) => {
    const [first, ...others] = blocksOf(children, lose)
    const isText = first?.type === 'paragraph'
    return {
      type: 'listItem' as const,
      inlines: isText ? first.inlines : [],
      blocks: isText || !first ? others : [first, ...others],
    }
  })
  const start = Number.parseInt(element.attributes.start ?? '', 10)
  return {
    type: 'list',
    kind: element.name === 'ol' ? 'ordered' : 'unordered',
    start: Number.isNaN(start) ? undefined : start,
    items,
  }
}

function table(element: HtmlElement, lose: Lose): Block {
  const span = (written = '') => Math.min(Math.max(Number.parseInt(written, 10) || 1, 1), 100)
  const rows = [element, ...elementsIn(element, /^t(?:head|body|foot)$/)]
    .flatMap((part) => elementsIn(part, /^tr$/))
    .map(
      (row): TableRow => ({
        type: 'tableRow',
        cells: elementsIn(row, /^t[dh]$/).map(({ name, attributes, children }) => ({
          type: 'tableCell',
          header: name === 'th',
          columnSpan: span(attributes.colspan),
          rowSpan: span(attributes.rowspan),
          blocks: blocksOf(children, lose),
        })),
      }),
    )
  const headRows = rows.length > 1 && rows[0]?.cells.every(({ header }) => header) ? 1 : 0
  const [caption] = elementsIn(element, /^caption$/)
  return {
    type: 'table',
    title: caption && inlinesOf(caption.children, lose),
    columns: [],
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
    foot: [],
  }
}

const heading = ({ name, children }: HtmlElement, lose: Lose): Block => ({
  type: 'heading',
  level: Number(name[1]),
  inlines: inlinesOf(children, lose),
})

const BLOCKS: Record<string, (element: HtmlElement, lose: Lose) => Block> = {
  ul: list,
  ol: list,
  table,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, heading])),
  pre: ({ children }, lose) => ({ type: 'code', kind: 'literal', inlines: inlinesOf(children, lose) }),
  blockquote: ({ children }, lose) => ({ type: 'quote', kind: 'quote', blocks: blocksOf(children, lose) }),
  hr: () => ({ type: 'thematicBreak' }),
}

const holdsBlock = (node: HtmlNode): boolean =>
  node.type === 'element' &&
  !UNSEEN.test(node.name) &&
  (WRAPPERS.test(node.name) || Object.hasOwn(BLOCKS, node.name) || node.children.some(holdsBlock))

/** White space at its start is none. */
function paragraphOf(nodes: HtmlNode[], lose: Lose): Block[] {
  const inlines = inlinesOf(nodes, lose)
  const start = inlines.findIndex((each) => each.type !== 'text' || each.value.trim())
  const [first, ...others] = start < 0 ? [] : inlines.slice(start)
  return first
    ? [
        {
          type: 'paragraph',
          inlines: [first.type === 'text' ? { ...first, value: first.value.trimStart() } : first, ...others],
        },
      ]
    : []
}

function blocksOf(nodes: HtmlNode[], lose: Lose): Block[] {
  const blocks: Block[] = []
  const line: HtmlNode[] = []
  for (const node of nodes) {
    if (node.type !== 'element' || !holdsBlock(node)) {
      line.push(node)
      continue
    }
    blocks.push(...paragraphOf(line.splice(0), lose))
    const roles = rolesOf(node, lose).filter(
      (role) => !/^(?:columns|r-stack)$/.test(role) && !gridLayoutIn({ roles: [role] }),
    )
    const inner = Object.hasOwn(BLOCKS, node.name)
      ? [BLOCKS[node.name]?.(node, lose) as Block]
      : blocksOf(node.children, lose)
    blocks.push(
      ...(roles.length > 0 ? [{ type: 'container' as const, kind: 'open' as const, roles, blocks: inner }] : inner),
    )
  }
  return [...blocks, ...paragraphOf(line, lose)]
}

export const blocksInHtml = (html: string, lose: Lose): Block[] => blocksOf(htmlTree([html]), lose)

/** Some inlines, with what their raw ones mean in place of those. */
export const withoutRawInlines = (inlines: readonly Inline[], lose: Lose): Inline[] =>
  inlinesOf(htmlTree(inlines.map((node) => (node.type === 'rawInline' ? node.html : node))), lose)
