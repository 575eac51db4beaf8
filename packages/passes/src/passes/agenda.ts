import type { List } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import { asLinkText } from '../drafts/link-text.js'
import { isShown } from '../drafts/slide.js'
import { stepOfPart } from '../drafts/steps.js'
import type { Draft, DraftDeck, DraftInline, DraftStep } from '../drafts/types.js'
import { allSlides, mapSlides, rewriteBlocksIn, visit } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

interface Entry {
  id: string
  level: number
  title: DraftInline[]
}

/** Gives each `toc::[]` its entries. */
export function fillAgendas(draft: DraftDeck, context: PassContext): DraftDeck {
  let outline: Entry[] | undefined
  return mapSlides(draft, (slide) =>
    rewriteBlocksIn(slide, (node) => {
      if (node.type !== 'agendaRequest') return undefined
      outline ??= outlineOf(draft)
      const { levels, step, ...common } = node
      const entries = outline.filter(({ id, level }) => level <= levels && id !== slide.id)
      if (entries.length === 0)
        context.warn('empty-agenda', 'the agenda is empty, as no other slide has a title to list', node.position)
      return { ...common, type: 'agenda', blocks: entries.length > 0 ? [listOf(entries, step)] : [] }
    }),
  )
}

function outlineOf(draft: DraftDeck): Entry[] {
  const entries: Entry[] = []
  const add = (id: string | undefined, level: number | undefined, title: DraftInline[] | undefined) =>
    id !== undefined && level !== undefined && title && entries.push({ id, level, title })
  for (const slide of allSlides(draft).filter(isShown)) {
    if (!slide.titleHidden) add(slide.id, slide.origin?.level, slide.title)
    visit(slide.blocks, (node) => node.type === 'heading' && add(node.id, node.origin?.level, node.inlines))
  }
  return entries
}

function listOf(entries: Entry[], step?: DraftStep): Draft<List> {
  const groups: { head: Entry; below: Entry[] }[] = []
  for (const entry of entries) {
    const group = groups.at(-1)
    if (group && entry.level > group.head.level) group.below.push(entry)
    else groups.push({ head: entry, below: [] })
  }
  const items = groups.map(({ head, below }, index) =>
    defined({
      type: 'listItem' as const,
      step: stepOfPart(step, index),
      inlines: [{ type: 'xref' as const, target: head.id, inlines: asLinkText(head.title) }],
      blocks: below.length > 0 ? [listOf(below)] : [],
    }),
  )
  return { type: 'list', kind: 'unordered', items }
}
