import type { Position } from '@crossdeck/ir'
import type { DraftDeck } from '../drafts/types.js'
import { allSlides, walk } from '../drafts/walk.js'
import { makesNote } from '../notes/roles.js'
import { below } from '../position.js'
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
      if (node.value.includes('[.')) warnOfUnreadRoles(node.value, before, start, state)
      before += node.value
      return undefined
    })
  }
  return draft
}

/** `before` is the text between `start` and `text`. */
function warnOfUnreadRoles(text: string, before: string, start: Position | undefined, state: State): void {
  for (const match of text.matchAll(UNREAD_ROLE)) {
    const [role, name = ''] = match
    if (!makesNote(name)) continue
    const linesDown = (before + text.slice(0, match.index)).split('\n').length - 1
    state.warn(
      'near-miss',
      `"${role}" makes no note here, so the audience sees the phrase; write ${role}##the phrase##`,
      start && below(start, linesDown),
    )
  }
}
