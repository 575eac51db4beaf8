import type { Position } from '@crossdeck/ir'
import { isShown } from '../drafts/slide.js'
import type { Survey } from '../drafts/survey.js'
import type { DraftDeck } from '../drafts/types.js'
import { allSlides, visit } from '../drafts/walk.js'
import { marksIn } from '../notes/marks.js'
import { makesNote } from '../notes/roles.js'
import { below } from '../position.js'
import type { State } from '../state.js'

/** Brackets where a mark would stand: first on a line, or before a phrase, whose `#` may have become a highlight. */
const BRACKETS = /(?<=(?:^|\n) *)\[([^\][\n]+)\]|\[([^\][\n]+)\](?=#|$)/g

const HIDDEN_PHRASE = 'visibility=hidden'

export const mayHaveMarksInText = ({ text, roles }: Survey): boolean => text.includes('[') || roles.has(HIDDEN_PHRASE)

/** Finds the marks that AsciiDoc did not read as such, and that stand on a slide as text. In code they are meant to. */
export function findMarksInText(draft: DraftDeck, state: State): DraftDeck {
  for (const slide of allSlides(draft).filter(isShown)) {
    let start = slide.position
    let before = ''
    visit([...(slide.title ?? []), ...slide.blocks], (node) => {
      if (node.type === 'code' || (node.type === 'span' && node.format === 'code')) return 'skip'
      if ('position' in node && node.position) {
        start = node.position
        before = ''
      }
      if (node.type === 'lineBreak') before += '\n'
      if (node.type === 'span' && node.roles?.includes(HIDDEN_PHRASE))
        state.marks.lose('[visibility=hidden]', 'a phrase cannot be hidden; write [.notes]##the phrase##', start)
      if (node.type !== 'text') return undefined
      if (node.value.includes('[')) findMarks(node.value, before, start, state)
      before += node.value
      return undefined
    })
  }
  return draft
}

/** `before` is the text between `start` and `text`. */
function findMarks(text: string, before: string, start: Position | undefined, state: State): void {
  for (const match of text.matchAll(BRACKETS)) {
    const [written, first, other] = match
    const [style = '', value] = (first ?? other ?? '')
      .trim()
      .replace(/["']/g, '')
      .split(/\s*=\s*/)
    // `[notes]` is also how a text cites its notes.
    if (style === 'notes' || marksIn(value === undefined ? { 1: style } : { [style]: value }).length === 0) continue
    const linesDown = (before + text.slice(0, match.index)).split('\n').length - 1
    const asPhrase = makesNote(style.slice(1)) ? `write ${written}##the phrase##, or ` : ''
    const advice = `${asPhrase}give it a line of its own above a block (in a table, start the cell with a|); to show it, put it in backticks`
    state.marks.lose(written, advice, start && below(start, linesDown), 'near-miss')
  }
}
