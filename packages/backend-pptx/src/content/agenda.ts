import { type Agenda, agendaColumnsOf } from '@crossdeck/ir'
import type { Item, Paragraph } from '../model.js'
import type { Setting } from './setting.js'
import { paragraphsIn, textItem } from './text.js'

/** An agenda's entries, in as many columns as it needs. None ends with the head of entries that are in the next. */
export function inColumns(agenda: Agenda, entries: Item[], setting: Setting): Item[] {
  const count = agendaColumnsOf(agenda, setting.slide, setting.deck)
  if (count === 1 || setting.isInNotes) return entries
  const rest = paragraphsIn(entries)
  const columns: Paragraph[][] = []
  for (let left = count; left > 0 && rest.length > 0; left--) {
    const even = Math.ceil(rest.length / left)
    const endsWithHead = even > 1 && (rest[even]?.lists.length ?? 0) > (rest[even - 1]?.lists.length ?? 0)
    columns.push(rest.splice(0, endsWithHead ? even - 1 : even))
  }
  return [{ kind: 'row', columns: columns.map((paragraphs) => ({ items: [textItem(paragraphs)] })), cues: [] }]
}
