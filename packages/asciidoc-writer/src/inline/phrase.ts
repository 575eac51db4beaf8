import type { Inline } from '@crossdeck/ir'
import type { State } from '../state.js'
import { escaped, type Place } from './escape.js'
import { piecesOf } from './handlers.js'
import { characters, type Piece, syntax } from './pieces.js'
import { tidy } from './tidy.js'

const ANYWHERE = ['spaceAtEdge', 'anchorMacro', 'oldQuotes', 'beforeCitation', 'afterCitation'] as const
const LATER_LINES = ['laterBlockStart', 'laterAttributeLine'] as const
const ITEM = [...ANYWHERE, ...LATER_LINES, 'startOfItem', 'term'] as const

/** Where a phrase can stand, and what it could be mistaken for there. */
const PLACES = {
  paragraph: { lineRules: [...ANYWHERE, 'blockStart', 'attributeLine', 'term'] },
  item: { lineRules: ITEM },
  itemAfterBackticks: { lineRules: [...ITEM, 'endOfOldQuotes'] },
  cell: { lineRules: [...ANYWHERE, ...LATER_LINES, 'startOfCell'] },
  term: { lineRules: [...ANYWHERE, 'blockStart', 'term', 'endOfTerm', 'startOfTerm'], isOneLine: true },
  heading: { lineRules: [...ANYWHERE, 'term', 'endOfHeading', 'noTitle'], isOneLine: true },
  title: { lineRules: [...ANYWHERE, 'term', 'startOfTitle'], isOneLine: true },
  value: { lineRules: [...ANYWHERE, 'term', 'endOfValue'], isValue: true },
  singleQuoted: { lineRules: [...ANYWHERE, 'term', 'singleQuoted'], isValue: true },
} as const satisfies Record<string, Place & { isOneLine?: boolean }>

/** The attribute that breaks a line where the source must not, as in a heading. */
export const LINE_BREAK = { name: 'br', value: '{empty} + \\\n{empty}' }

/** Words that no rule can take for markup. Most phrases are such, and need no closer look. */
const PLAIN =
  /^(?![a-zA-Z]\.|[IVXivx]+\)|\d+\.|NOTE)[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} ,?!%/"\u2013-\u2022\u2026]|[.'-](?![.-]))*$/u

type Where = keyof typeof PLACES

/** Inlines as source. It has several lines only in a paragraph, an item or a cell, and is empty if they show nothing. */
export const phrase = (inlines: readonly Inline[], where: Where, state: State): string =>
  phrases([inlines], where, state)

/** The paragraphs of a cell. AsciiDoc reads them as one text, in which a mark may pair with one in the next. */
export function phrases(written: readonly (readonly Inline[])[], where: Where, state: State): string {
  const paragraphs = written.map(tidy).filter((inlines) => inlines.length > 0)
  const [first, second] = paragraphs.flat()
  if (!first) return ''
  if (!second && first.type === 'text' && PLAIN.test(first.value)) return first.value

  const place = PLACES[where]
  function lineBreak(): Piece[] {
    if ('isValue' in place) return characters(' ')
    if (!('isOneLine' in place)) return [syntax(' +\n')]
    state.needs.lineBreak = true
    return [{ type: 'syntax', source: `{${LINE_BREAK.name}}`, expanded: ' +\n' }]
  }
  const pieces = paragraphs.flatMap((inlines) => [syntax('\n\n'), ...piecesOf(inlines, { state, place, lineBreak })])
  return escaped(pieces.slice(1), place)
}
