import { type Deck, type List, map, type Step } from '@crossdeck/ir'
import { defined, unlessEmpty } from '../attributes.js'
import { stepOfPart } from '../blocks/lists.js'
import type { OutlineEntry, State } from '../state.js'

/** Gives each `toc::[]` its entries. */
export function fillAgendas(deck: Deck, state: State): Deck {
  if (!state.nodeTypes.has('agenda')) return deck
  return map(deck, (node) => {
    if (node.type !== 'agenda') return undefined
    const { levels, ...data } = node.data ?? {}
    const list = listOf(
      state.outline.filter(({ level }) => level <= (Number(levels) || 2)),
      node.step,
    )
    if (list.items.length === 0)
      state.warn('empty-agenda', 'the agenda is empty, as no slide has a title to list', node.position)
    return defined({ ...node, step: undefined, data: unlessEmpty(data), blocks: list.items.length > 0 ? [list] : [] })
  })
}

function listOf(entries: OutlineEntry[], step?: Step): List {
  const groups: { head: OutlineEntry; below: OutlineEntry[] }[] = []
  for (const entry of entries) {
    const group = groups.at(-1)
    if (group && entry.level > group.head.level) group.below.push(entry)
    else groups.push({ head: entry, below: [] })
  }
  const items = groups.map(({ head, below }, index) =>
    defined({
      type: 'listItem' as const,
      step: stepOfPart(step, index),
      inlines: [{ type: 'xref' as const, target: head.id, inlines: head.label }],
      blocks: below.length > 0 ? [listOf(below)] : [],
    }),
  )
  return { type: 'list', kind: 'unordered', items }
}
