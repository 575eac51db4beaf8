// Marks that AsciiDoc did not read as such, and that stand on a slide as text. In code they are meant to.
import type { AbstractBlock, Block } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { allSlides, below, type DraftDeck, type DraftNode, isShown, visitProse } from '@crossdeck/passes/internal'
import type { State } from '../state.js'
import { hasExercises } from '../theorems/find.js'
import { type Loss, lossOf, lossTo, marksIn } from './marks.js'
import { isSlipForNotes, namesNote } from './misspelt.js'
import { slipInLine } from './unbracketed.js'

type PositionAt = (index: number) => Position | undefined

/** Brackets first on a line, also unclosed ones, and the braces that other languages have for them. */
const AT_LINE_START = /(?<=(?:^|\n)[ \t]*)(?:\[+|\{(?=\.))([^\][{}\n]+)(?:\]+|\}|(?=\n|$))/
/** The `#` of a phrase may have become a highlight. */
const BEFORE_PHRASE = /\[([^\][\n]+)\](?=#|$)/
/** Prose is full of other brackets, so these count only first on a line, and around one word with a dot or `=` in it. */
const IN_OTHER_BRACKETS = /(?<=\n[ \t]*)[({<（［【]+ ?((?:[A-Z]*\.|[\w-]+=)[\w.#%"'-]+) ?[)}>\]）］】]+/
const IN_NO_BRACKETS = /(?<=\n[ \t]*)(NOTE\.\w+)(?=:|\n|$)/
const MARK = new RegExp(
  [AT_LINE_START, BEFORE_PHRASE, IN_OTHER_BRACKETS, IN_NO_BRACKETS].map(({ source }) => source).join('|'),
  'g',
)
const MAY_HAVE_MARK = /[[({<（［【]|NOTE\./
/** Within a paragraph or a list item, these are no title and no attribute entry. */
const LATER_LINE = /\n([.:].*)/g

interface Found {
  written: string
  /** As it should be written. */
  mark: string
  index: number
}

/** A text that follows formatted words does not start a line. */
function marksInText(text: string, startsLine: boolean): Found[] {
  if (!MAY_HAVE_MARK.test(text)) return []
  const before = startsLine ? '\n' : ''
  return [...(before + text).matchAll(MARK)].flatMap((match) => {
    const [written, ...groups] = match
    const index = match.index - before.length
    const list = groups.find(Boolean) ?? ''
    const [style = '', value] = list
      .trim()
      .replace(/["']/g, '')
      .split(/\s*=\s*/)
    const isRole = /^\. ?\w/.test(style)
    if (isRole && namesNote(style)) return { written, mark: '[.notes]', index }
    // `[notes]` is also how a text cites its notes, and `[Notes` how a longer remark starts.
    // Many a talk has the words `[Problem]` and `[Solution]`.
    const isProse = written.endsWith(']')
      ? /^(?:notes|Solution|SOLUTION)$/.test(style)
      : !style.includes('.') && value === undefined
    const isMark = !isProse && marksIn(value === undefined ? { 1: style } : { [style]: value }).length > 0
    return isMark ? { written, mark: `[${list}]`, index } : []
  })
}

function lossesInText(text: string, startsLine: boolean, positionAt: PositionAt, state: State): Loss[] {
  const losses = marksInText(text, startsLine).map(({ written, mark, index }) => {
    const asPhrase = mark === '[.notes]' ? `write ${mark}##the phrase##, or ` : ''
    const advice = `${asPhrase}give ${mark === written ? 'it' : mark} a line of its own above a block (in a table, start the cell with a|); to show it, put it in backticks`
    return lossOf(written, advice, positionAt(index))
  })
  for (const { 1: line = '', index } of text.matchAll(LATER_LINE)) {
    const slip = slipInLine(line, state)
    if (slip)
      losses.push(lossOf(line, `did you mean "${slip.meant}"? Leave a blank line above it`, positionAt(index + 1)))
  }
  return losses
}

function lossInPhrase(roles: string[], position: Position | undefined, state: State): Loss | undefined {
  if (roles.includes('solution') && hasExercises(state))
    return lossOf(
      'solution',
      'a phrase cannot be a solution; write [solution] above a paragraph',
      position,
      'lost-mark',
    )
  if (roles.includes('visibility=hidden'))
    return lossOf(
      '[visibility=hidden]',
      'a phrase cannot be hidden; write [.notes]##the phrase##',
      position,
      'lost-mark',
    )
  const role = roles.find(isSlipForNotes)
  return role ? lossTo({ written: `.${role}`, meant: '.notes' }, position) : undefined
}

/** Reports those in the prose that the audience gets. */
export function findMarksInText(draft: DraftDeck, state: State): void {
  for (const slide of allSlides(draft).filter(isShown)) {
    const firstOfBlocks = new Set<DraftNode | undefined>()
    let previous: DraftNode | undefined
    visitProse([...(slide.title ?? []), ...slide.blocks], slide.position, (node, positionAt) => {
      const inPhrase = node.type === 'span' && node.roles && lossInPhrase(node.roles, positionAt(0), state)
      if (inPhrase) state.marks.lose(inPhrase)
      if ('position' in node && 'inlines' in node) firstOfBlocks.add(node.inlines?.[0])
      const startsLine = firstOfBlocks.has(node) || previous?.type === 'lineBreak'
      previous = node
      if (node.type !== 'text') return
      for (const loss of lossesInText(node.value, startsLine, positionAt, state)) state.marks.lose(loss)
    })
  }
}

/** A paragraph that starts with a space is shown as it is typed. Unlike a listing, it is easily made by accident. */
export function findIndentedMarks(node: AbstractBlock, position: Position): Loss[] {
  if (node.context !== 'literal' || node.style) return []
  return (node as Block).lines.flatMap((line: string, down: number) =>
    marksInText(line, true).map(({ written, mark }) => {
      const advice = `${mark === written ? 'it' : mark} must start its line, with no space before it; to show it, put it in a listing`
      return lossOf(written, advice, below(position, down))
    }),
  )
}
