import { type Block, hasOption, type Paragraph, type TableCell, type TableRow } from '@crossdeck/ir'
import { type Colouring, colouringOf, schemeOn } from '@crossdeck/ir/internal'
import { type Content, declarations, type Html, h } from '../html.js'
import { cssLength } from '../lengths.js'
import type { RenderState } from '../renderer.js'
import type { DefaultHandler } from './index.js'
import { blockTitle } from './parts.js'

export const table: DefaultHandler<'table'> = (node, state) => {
  const classes = [
    'tableblock',
    `frame-${node.frame ?? 'default'}`,
    `grid-${node.grid ?? 'default'}`,
    node.stripes && `stripes-${node.stripes}`,
  ]
  if (node.stripes) state.needs.add('stripes')
  const rows = (tag: string, part: TableRow[]) => part.length > 0 && h(tag, {}, state.render(part))
  const columns = node.columns.map(({ width }) => h('col', { style: width ? `width:${width}%` : undefined }))
  return h(
    'table',
    {
      ...state.attributes(node, ...classes, hasOption(node, 'autowidth') && 'fit-content'),
      style: declarations({ width: cssLength(node.width, state) }),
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
  cellAround(node, state, (blocks) => {
    const [first, ...others] = blocks
    // A cell with nothing but text needs no paragraph around it.
    return state.render(first && isPlainParagraph(first) && others.length === 0 ? first.inlines : blocks)
  })

/** A colour that lets much of the slide through leaves the scheme to that. */
function schemeOf({ colours: { light, dark } }: Colouring): string | undefined {
  return schemeOn(light) === schemeOn(dark) ? schemeOn(light) : undefined
}

export function cellAround(node: TableCell, state: RenderState, render: (blocks: Block[]) => Content): Html {
  const colouring = colouringOf(node)
  const { role, blocks = node.blocks } = colouring ?? {}
  if (colouring) state.needs.add('cellColours')
  if (role) state.needs.addClasses([role])
  const own = role ? undefined : node.backgroundColor
  return h(
    node.header ? 'th' : 'td',
    {
      class: [
        'tableblock',
        `halign-${node.align ?? 'left'}`,
        `valign-${node.verticalAlign ?? 'top'}`,
        colouring && 'coloured-cell',
        role,
      ],
      dir: state.dir(node.direction),
      colspan: node.columnSpan,
      rowspan: node.rowSpan,
      style: own && declarations({ 'background-color': own, 'color-scheme': colouring && schemeOf(colouring) }),
    },
    render(blocks),
  )
}

export const isPlainParagraph = (block: Block): block is Paragraph =>
  block.type === 'paragraph' &&
  !(block.id || block.roles || block.step || block.title || block.data || block.direction || block.lang)
