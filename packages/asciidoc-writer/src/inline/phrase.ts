import type { Inline } from '@crossdeck/ir'
import type { State } from '../state.js'
import { escaped, type Place } from './escape.js'
import { piecesOf } from './handlers.js'
import { characters, type Piece, syntax } from './pieces.js'
import { tidy } from './tidy.js'

const ANYWHERE = ['spaceAtEdge', 'oldQuotes'] as const
const LATER_LINES = ['laterBlockStart', 'laterAttributeLine'] as const

/** Where a phrase can stand, and what it could be mistaken for there. */
const PLACES = {
  paragraph: { lineRules: [...ANYWHERE, 'blockStart', 'attributeLine', 'term'] },
  item: { lineRules: [...ANYWHERE, ...LATER_LINES, 'startOfItem', 'term'] },
  cell: { lineRules: [...ANYWHERE, ...LATER_LINES, 'startOfCell'] },
  term: { lineRules: [...ANYWHERE, 'blockStart', 'term', 'endOfTerm', 'startOfTerm'], isOneLine: true },
  heading: { lineRules: [...ANYWHERE, 'endOfHeading', 'noTitle'], isOneLine: true },
  title: { lineRules: [...ANYWHERE, 'startOfTitle'], isOneLine: true },
  value: { lineRules: [...ANYWHERE, 'endOfValue'], isValue: true },
} as const satisfies Record<string, Place & { isOneLine?: boolean }>

/** The attribute that breaks a line where the source must not, as in a heading. */
export const LINE_BREAK = { name: 'br', value: '{empty} + \\\n{empty}' }

/** Words that no rule can take for markup. Most phrases are such, and need no closer look. */
const PLAIN =
  /^(?![a-zA-Z]\.|[IVXivx]+\)|\d+\.|NOTE)[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} ,?!%/"\u2013-\u2022\u2026]|[.'-](?![.-]))*$/u

/** Inlines as source. It has several lines only in a paragraph, an item or a cell, and is empty if they show nothing. */
export function phrase(written: readonly Inline[], where: keyof typeof PLACES, state: State): string {
  const inlines = tidy(written)
  const [first] = inlines
  if (!first) return ''
  if (inlines.length === 1 && first.type === 'text' && PLAIN.test(first.value)) return first.value

  const place = PLACES[where]
  function lineBreak(): Piece[] {
    if ('isValue' in place) return characters(' ')
    if (!('isOneLine' in place)) return [syntax(' +\n')]
    state.needs.lineBreak = true
    return [{ type: 'syntax', source: `{${LINE_BREAK.name}}`, expanded: ' +\n' }]
  }
  return escaped(piecesOf(inlines, { state, place, lineBreak }), place)
}
