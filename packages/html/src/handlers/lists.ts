import { hasOption } from '@crossdeck/ir'
import { declarations, h } from '../html.js'
import { itemsOf } from './grids.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, iconShape } from './parts.js'

const LIST_CLASSES = { unordered: 'ulist', ordered: 'olist', callout: 'colist' }
export const DESCRIPTION_CLASSES = { stacked: ['dlist'], horizontal: ['hdlist'], qanda: ['qlist', 'qanda'] }

export const list: DefaultHandler<'list'> = (node, state) => {
  const classes = [node.marker, node.items.some((item) => item.checked !== undefined) && 'checklist']
  const numbering = node.kind === 'ordered' && { start: node.start, reversed: hasOption(node, 'reversed') }
  if (node.kind === 'callout') state.needs.add('callouts')
  if (node.marker) state.needs.add('listLabels')
  if (node.marker === 'bibliography') state.needs.add('sources')
  const { items, grid } = itemsOf(node, state)
  const outer = state.isInteractiveList
  state.isInteractiveList = hasOption(node, 'interactive')
  const content = state.render(items)
  state.isInteractiveList = outer
  return h(
    'div',
    state.attributes(node, LIST_CLASSES[node.kind], ...classes),
    blockTitle(node, state),
    h(node.kind === 'unordered' ? 'ul' : 'ol', { class: classes, ...numbering, ...grid }, content),
  )
}

export const listItem: DefaultHandler<'listItem'> = (node, state) => {
  const { done, notDone } = state.tools.words.content
  if (node.checked !== undefined) state.needs.add('checkboxes')
  // It gives the keyboard back to the talk.
  const input = {
    type: 'checkbox',
    checked: node.checked,
    'aria-label': done,
    onclick: 'if(event.detail)this.blur()',
  }
  const box =
    node.checked !== undefined && state.isInteractiveList
      ? h('span', { class: 'checkbox' }, h('input', input))
      : node.checked !== undefined &&
        h(
          'span',
          {
            class: 'checkbox',
            role: 'img',
            'aria-label': node.checked ? done : notDone,
            'data-checked': node.checked,
          },
          iconShape(
            node.checked
              ? state.tools.icons.read('solid', 'square-check')
              : state.tools.icons.read('regular', 'square'),
          ),
        )
  return h('li', state.attributes(node), h('p', {}, box, state.render(node.inlines)), state.render(node.blocks))
}

export const descriptionList: DefaultHandler<'descriptionList'> = (node, state) => {
  if (node.kind !== 'stacked') state.needs.add('descriptions')
  const { items, grid } = itemsOf(node, state)
  const style = declarations({ '--term-width': node.termWidth ? `${node.termWidth}%` : undefined })
  return h(
    'div',
    state.attributes(node, ...DESCRIPTION_CLASSES[node.kind]),
    blockTitle(node, state),
    h('dl', grid ?? { style }, state.render(items)),
  )
}

export const descriptionItem: DefaultHandler<'descriptionItem'> = (node, state) =>
  h(
    'div',
    { ...state.attributes(node, 'dlist-entry'), dir: undefined },
    state.render(node.terms),
    h(
      'dd',
      { dir: node.direction },
      node.inlines.length > 0 && h('p', {}, state.render(node.inlines)),
      state.render(node.blocks),
    ),
  )

export const term: DefaultHandler<'term'> = (node, state) =>
  h('dt', { class: 'hdlist1', dir: state.dir(node.direction) }, state.render(node.inlines))
