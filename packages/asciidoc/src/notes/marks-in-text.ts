import type { Position } from '@crossdeck/ir'
import type { DraftDeck } from '@crossdeck/passes/internal'
import { allSlides, isShown, visitProse } from '@crossdeck/passes/internal'
import type { State } from '../state.js'
import { marksIn } from './marks.js'
import { namesNote } from './misspelt.js'
import { reportSlipInPhrase } from './slips.js'

/** Brackets first on a line, also unclosed ones, and the braces that other languages have for them. */
const AT_LINE_START = /(?<=(?:^|\n) *)(?:\[+|\{(?=\.))([^\][{}\n]+)(?:\]+|\}|(?=\n|$))/
/** The `#` of a phrase may have become a highlight. */
const BEFORE_PHRASE = /\[([^\][\n]+)\](?=#|$)/
const BRACKETS = new RegExp(`${AT_LINE_START.source}|${BEFORE_PHRASE.source}`, 'g')

const hasBrackets = (text: string): boolean => text.includes('[') || text.includes('{.')

const HIDDEN_PHRASE = 'visibility=hidden'

/** Finds the marks that AsciiDoc did not read as such, and that stand on a slide as text. In code they are meant to. */
export function findMarksInText(draft: DraftDeck, state: State): void {
  for (const slide of allSlides(draft).filter(isShown)) {
    visitProse([...(slide.title ?? []), ...slide.blocks], slide.position, (node, positionAt) => {
      if (node.type === 'span' && node.roles?.includes(HIDDEN_PHRASE))
        state.marks.lose(
          '[visibility=hidden]',
          'a phrase cannot be hidden; write [.notes]##the phrase##',
          positionAt(0),
        )
      if (node.type === 'span' && node.roles) reportSlipInPhrase(node.roles, positionAt(0), state)
      if (node.type === 'text' && hasBrackets(node.value)) findMarks(node.value, positionAt, state)
    })
  }
}

function findMarks(text: string, positionAt: (index: number) => Position | undefined, state: State): void {
  for (const match of text.matchAll(BRACKETS)) {
    const [written, first, other] = match
    const [style = '', value] = (first ?? other ?? '')
      .trim()
      .replace(/["']/g, '')
      .split(/\s*=\s*/)
    const isRole = /^\. ?\w/.test(style)
    const isNoteRole = isRole && namesNote(style)
    const isMark = isNoteRole || marksIn(value === undefined ? { 1: style } : { [style]: value }).length > 0
    // `[notes]` is also how a text cites its notes, and `[Notes` how a longer remark starts.
    const isProse = written.endsWith(']') ? style === 'notes' : !isRole && value === undefined
    if (!isMark || isProse) continue
    const mark = isNoteRole ? '[.notes]' : `[${first ?? other}]`
    const asPhrase = isNoteRole ? `write ${mark}##the phrase##, or ` : ''
    const advice = `${asPhrase}give ${mark === written ? 'it' : mark} a line of its own above a block (in a table, start the cell with a|); to show it, put it in backticks`
    state.marks.lose(written, advice, positionAt(match.index), 'near-miss')
  }
}
