import { type Block, LIMITS, mapAll, type TableCell, type TableRow } from '@crossdeck/ir'
import { type Element, isElement, isNamed, type Node, seenIn } from '../tree.js'
import { blocksOf } from './blocks.js'
import { inlinesOf } from './inlines.js'
import { shownIn } from './rows.js'
import type { State } from './state.js'
import { contentOf } from './wrappers.js'

/** Those of this table, and not of one within it. */
const below = (nodes: Node[], ...names: string[]): Element[] =>
  nodes
    .filter(isElement)
    .flatMap((each) =>
      names.includes(each.name) ? [each] : each.name === 'table' ? [] : below(each.children, ...names),
    )

const spanOf = (written: string | undefined, most: number) => {
  const count = Math.min(Number.parseInt(written ?? '', 10), most)
  return count > 1 ? count : undefined
}

/** AsciiDoc has no simple way to nest tables, so an inner one gives way to its cells. */
const withoutTables = (blocks: Block[]) =>
  mapAll(blocks, (node) =>
    node.type === 'table'
      ? [...node.head, ...node.body].flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks))
      : undefined,
  )

function cellOf(cell: Element, state: State): TableCell {
  const { 'text-align': side, ...style } = state.styles.of(cell)
  const step = state.steps?.of(cell)
  const blocks = withoutTables(shownIn(contentOf(cell, style, state), state))
  return {
    type: 'tableCell',
    header: cell.name === 'th' || undefined,
    align: side === 'center' || side === 'right' ? side : undefined,
    columnSpan: spanOf(cell.attributes.colspan, LIMITS.tableColumns),
    rowSpan: spanOf(cell.attributes.rowspan, LIMITS.tableRowSpan),
    blocks: step ? blocks.map((block) => ({ ...block, step })) : blocks,
  }
}

/** What stands in a table but in none of its cells. A browser shows it above. */
const straysIn = (nodes: Node[]): Node[] =>
  nodes.flatMap((node) =>
    isNamed(node, 'td', 'th', 'caption', 'colgroup')
      ? []
      : isElement(node) && below([node], 'tr', 'td', 'th').length > 0
        ? straysIn(node.children)
        : node,
  )

export function readTable({ children }: Element, state: State): Block[] {
  const strays = blocksOf(straysIn(children), state)
  const title = below(children, 'caption').flatMap((caption) => inlinesOf(caption.children, state))
  const written = below(children, 'tr').map((row) => ({
    row,
    cells: below(row.children, 'td', 'th').slice(0, LIMITS.tableColumns),
  }))
  // Markdown's tables need a head, which people leave empty.
  const rows = written
    .filter(({ cells }, at) => cells.length > 0 && (at > 0 || cells.some((cell) => seenIn(cell.children).length > 0)))
    .map(
      ({ row, cells }): TableRow => ({
        type: 'tableRow',
        step: state.steps?.of(row),
        cells: cells.map((cell) => cellOf(cell, state)),
      }),
    )
  const [first] = rows
  if (!first) return strays
  const hasHead = first.cells.every(({ header }) => header)
  const width = Math.max(...rows.map(({ cells }) => cells.reduce((sum, { columnSpan = 1 }) => sum + columnSpan, 0)))
  const columns = Array.from({ length: Math.min(width, LIMITS.tableColumns) }, () => ({}))
  return [
    ...strays,
    {
      type: 'table',
      title: title.length > 0 ? title : undefined,
      columns,
      head: hasHead ? [first] : [],
      body: rows.slice(Number(hasHead)),
      foot: [],
    },
  ]
}
