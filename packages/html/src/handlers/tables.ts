import { type Block, hasOption, type TableRow } from '@crossdeck/ir'
import { declarations, h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, cssLength } from './parts.js'

export const table: DefaultHandler<'table'> = (node, state) => {
  const classes = [
    'tableblock',
    `frame-${node.frame ?? 'default'}`,
    `grid-${node.grid ?? 'default'}`,
    node.stripes && `stripes-${node.stripes}`,
  ]
  const rows = (tag: string, part: TableRow[]) => part.length > 0 && h(tag, {}, state.render(part))
  const columns = node.columns.map(({ width }) => h('col', { style: width ? `width:${width}%` : undefined }))
  return h(
    'table',
    {
      ...state.attributes(node, ...classes, hasOption(node, 'autowidth') && 'fit-content'),
      style: declarations({ width: cssLength(node.width) }),
    },
    blockTitle(node, state, 'caption'),
    h('colgroup', {}, columns),
    rows('thead', node.head),
    rows('tbody', node.body),
    rows('tfoot', node.foot),
  )
}

export const tableRow: DefaultHandler<'tableRow'> = (node, state) =>
  h('tr', state.attributes(node), state.render(node.cells))

export const tableCell: DefaultHandler<'tableCell'> = (node, state) =>
  h(
    node.header ? 'th' : 'td',
    {
      class: ['tableblock', `halign-${node.align ?? 'left'}`, `valign-${node.verticalAlign ?? 'top'}`],
      colspan: node.columnSpan,
      rowspan: node.rowSpan,
      style: declarations({ 'background-color': node.backgroundColor }),
    },
    state.render(soleText(node.blocks) ?? node.blocks),
  )

/** A cell with nothing but text needs no paragraph around it. */
function soleText([first, ...others]: Block[]) {
  const isPlain = first?.type === 'paragraph' && !(first.id || first.roles || first.step || first.title || first.data)
  return isPlain && others.length === 0 ? first.inlines : undefined
}
