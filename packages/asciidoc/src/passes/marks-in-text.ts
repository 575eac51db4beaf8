import type { Position } from '@crossdeck/ir'
import { visitProse } from '../drafts/prose.js'
import { isShown } from '../drafts/slide.js'
import type { Survey } from '../drafts/survey.js'
import type { DraftDeck } from '../drafts/types.js'
import { allSlides } from '../drafts/walk.js'
import { marksIn } from '../notes/marks.js'
import { makesNote } from '../notes/roles.js'
import { isSlipForNotes, reportSlipInPhrase } from '../notes/slips.js'
import type { State } from '../state.js'

/** Brackets where a mark would stand: first on a line, or before a phrase, whose `#` may have become a highlight. */
const BRACKETS = /(?<=(?:^|\n) *)\[([^\][\n]+)\]|\[([^\][\n]+)\](?=#|$)/g

const HIDDEN_PHRASE = 'visibility=hidden'

export const mayHaveMarksInText = ({ text, roles }: Survey): boolean =>
  text.includes('[') || roles.has(HIDDEN_PHRASE) || [...roles].some(isSlipForNotes)

/** Finds the marks that AsciiDoc did not read as such, and that stand on a slide as text. In code they are meant to. */
export function findMarksInText(draft: DraftDeck, state: State): DraftDeck {
  for (const slide of allSlides(draft).filter(isShown)) {
    visitProse([...(slide.title ?? []), ...slide.blocks], slide.position, (node, positionAt) => {
      if (node.type === 'span' && node.roles?.includes(HIDDEN_PHRASE))
        state.marks.lose(
          '[visibility=hidden]',
          'a phrase cannot be hidden; write [.notes]##the phrase##',
          positionAt(0),
        )
      if (node.type === 'span' && node.roles) reportSlipInPhrase(node.roles, positionAt(0), state)
      if (node.type === 'text' && node.value.includes('[')) findMarks(node.value, positionAt, state)
    })
  }
  return draft
}

function findMarks(text: string, positionAt: (index: number) => Position | undefined, state: State): void {
  for (const match of text.matchAll(BRACKETS)) {
    const [written, first, other] = match
    const [style = '', value] = (first ?? other ?? '')
      .trim()
      .replace(/["']/g, '')
      .split(/\s*=\s*/)
    // `[notes]` is also how a text cites its notes.
    if (style === 'notes' || marksIn(value === undefined ? { 1: style } : { [style]: value }).length === 0) continue
    const asPhrase = makesNote(style.slice(1)) ? `write ${written}##the phrase##, or ` : ''
    const advice = `${asPhrase}give it a line of its own above a block (in a table, start the cell with a|); to show it, put it in backticks`
    state.marks.lose(written, advice, positionAt(match.index), 'near-miss')
  }
}
