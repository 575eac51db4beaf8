import type { Block, DescriptionItem, DescriptionList, List } from '@crossdeck/ir'
import { type Content, declarations, h } from '../../html.js'
import type { RenderState } from '../../renderer.js'
import type { DefaultHandler } from '../index.js'
import { DESCRIPTION_CLASSES, list as ownList } from '../lists.js'
import { blockTitle, stepAttributes } from '../parts.js'

export const list: DefaultHandler<'list'> = (node, state) => {
  if (node.kind !== 'callout') return ownList(node, state)
  const items =
    state.deck.attributes.icons === 'font' ? calloutTable(node, state) : h('ol', {}, state.render(node.items))
  return h('div', state.attributes(node, 'colist', 'arabic'), blockTitle(node, state), items)
}

function calloutTable({ items }: List, state: RenderState): Content {
  const rows = items.map((item, index) =>
    h(
      'tr',
      state.attributes(item),
      h('td', {}, state.render({ type: 'callout', number: index + 1 })),
      h('td', {}, state.render(item.inlines), state.render(item.blocks)),
    ),
  )
  return h('table', {}, rows)
}

/** An agenda is a numbered list whose items hold their links directly. */
export const agenda: DefaultHandler<'agenda'> = (node, state) => {
  const outline = (blocks: Block[], level: number): Content =>
    blocks.map((block) => {
      if (block.type !== 'list') return state.render(block)
      const items = block.items.map((item) =>
        h('li', state.attributes(item), state.render(item.inlines), outline(item.blocks, level + 1)),
      )
      return h('ol', { class: `sectlevel${level}` }, items)
    })
  return h('div', state.attributes(node, 'toc'), blockTitle(node, state), outline(node.blocks, 1))
}

const description = ({ inlines, blocks }: DescriptionItem, state: RenderState): Content => [
  inlines.length > 0 && h('p', {}, state.render(inlines)),
  state.render(blocks),
]

function stacked({ items }: DescriptionList, state: RenderState): Content {
  const entry = (item: DescriptionItem) => [
    item.terms.map(({ inlines, direction }, index) =>
      h(
        'dt',
        {
          ...(index === 0 ? state.attributes(item, 'hdlist1') : stepAttributes(item, state, 'hdlist1')),
          dir: state.dir(direction),
        },
        state.render(inlines),
      ),
    ),
    item.inlines.length + item.blocks.length > 0 &&
      h('dd', { ...stepAttributes(item, state), dir: state.dir(item.direction) }, description(item, state)),
  ]
  return h('dl', {}, items.map(entry))
}

function horizontal({ items, termWidth }: DescriptionList, state: RenderState): Content {
  const rows = items.map((item) =>
    h(
      'tr',
      state.attributes(item),
      h(
        'td',
        { class: 'hdlist1' },
        item.terms.map(({ inlines }, index) => [index > 0 && h('br'), state.render(inlines)]),
      ),
      h('td', { class: 'hdlist2' }, description(item, state)),
    ),
  )
  const columns =
    termWidth && h('colgroup', {}, h('col', { style: declarations({ width: `${termWidth}%` }) }), h('col'))
  return h('table', {}, columns, rows)
}

function qanda({ items }: DescriptionList, state: RenderState): Content {
  const questions = ({ terms }: DescriptionItem) =>
    terms.map(({ inlines }) => h('p', {}, h('em', {}, state.render(inlines))))
  return h(
    'ol',
    {},
    items.map((item) => h('li', state.attributes(item), questions(item), description(item, state))),
  )
}

const ARRANGEMENTS = { stacked, horizontal, qanda }

export const descriptionList: DefaultHandler<'descriptionList'> = (node, state) =>
  h(
    'div',
    state.attributes(node, ...DESCRIPTION_CLASSES[node.kind]),
    blockTitle(node, state),
    ARRANGEMENTS[node.kind](node, state),
  )
