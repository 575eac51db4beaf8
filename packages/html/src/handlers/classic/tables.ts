import { hasOption } from '@crossdeck/ir'
import { h } from '../../html.js'
import type { DefaultHandler } from '../index.js'
import { cellAround, isPlainParagraph, table as ownTable } from '../tables.js'

export const table: DefaultHandler<'table'> = (node, state) => {
  const { frame = 'all', grid = 'all', width = hasOption(node, 'autowidth') ? undefined : '100%' } = node
  const outer = state.headCells
  state.headCells = new Set(node.head.flatMap(({ cells }) => cells))
  const markup = ownTable({ ...node, frame, grid, width }, state)
  state.headCells = outer
  return markup
}

/** Only the cells of the head hold their text directly. */
export const tableCell: DefaultHandler<'tableCell'> = (node, state) =>
  cellAround(node, state, (blocks) => {
    if (!blocks.every(isPlainParagraph)) return h('div', {}, state.render(blocks))
    const texts = blocks.map(({ inlines }) => state.render(inlines))
    if (state.headCells.has(node) && texts.length < 2) return texts
    return texts.map((text) => h('p', { class: ['tableblock', node.header && 'header'] }, text))
  })
