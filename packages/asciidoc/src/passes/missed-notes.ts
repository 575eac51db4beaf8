import type { Position } from '@crossdeck/ir'
import type { DraftDeck } from '../drafts/types.js'
import { allSlides, walk } from '../drafts/walk.js'
import { makesNote } from '../notes/roles.js'
import type { State } from '../state.js'

/** A role that stayed text. Its `#` is gone where Asciidoctor made a highlight of the phrase. */
const UNREAD_ROLE = /\[\.(\w+)\](?=#|$)/g

/** AsciiDoc reads no role on a phrase that touches a word or is never closed, so the intended note is on the slide. */
export function warnOfMissedNotes(draft: DraftDeck, state: State): DraftDeck {
  for (const slide of allSlides(draft)) {
    let start = slide.position
    let before = ''
    walk([...(slide.title ?? []), ...slide.blocks], (node) => {
      if (node.type === 'code' || (node.type === 'span' && node.format === 'code')) return 'skip'
      if ('position' in node && node.position) [start, before] = [node.position, '']
      if (node.type === 'lineBreak') before += '\n'
      if (node.type !== 'text') return undefined
      for (const { 0: role, 1: name = '', index } of node.value.includes('[.')
        ? node.value.matchAll(UNREAD_ROLE)
        : []) {
        if (makesNote(name)) warn(role, start, before + node.value.slice(0, index), state)
      }
      before += node.value
      return undefined
    })
  }
  return draft
}

function warn(role: string, start: Position | undefined, before: string, state: State): void {
  state.warn(
    'near-miss',
    `"${role}" makes no note here, so the audience sees the phrase; write ${role}##the phrase##`,
    start?.line ? { ...start, line: start.line + before.split('\n').length - 1 } : start,
  )
}
