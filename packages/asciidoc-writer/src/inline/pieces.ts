// A phrase on its way to being source: single characters of text, and the markup between them.
import type { RuleName } from './rules.js'

/** One way to write some markup, and the rule that reads it. */
export interface Form {
  rule: RuleName
  open: string
  close: string
  /** What must stand before it. */
  after?: RegExp
}

/** The first form is the one in use. It gives way to the next if AsciiDoc would not read it. */
export interface Markup {
  forms: [Form, ...Form[]]
}

export interface Character {
  type: 'character'
  value: string
  /** The markup whose address, formula or attributes it is part of. */
  owner?: Markup
  isFormula?: boolean
  /** In code or an address, where no apostrophe may be curled. */
  isExact?: boolean
  /** In a macro's brackets, where `]` needs a backslash. */
  isInBrackets?: boolean
  /** It has a backslash for each of these rules. */
  backslashes: RuleName[]
  refusesBackslash?: boolean
  reference?: 'named' | 'numeric'
}

export type Piece =
  | Character
  | { type: 'open' | 'close'; owner: Markup }
  /** `expanded` is what an attribute reference in `source` stands for. */
  | { type: 'syntax'; source: string; expanded?: string; owner?: Markup; isOpaque?: boolean }

export const characters = (text: string, extra: Partial<Character> = {}): Character[] =>
  Array.from(text, (value) => ({ type: 'character', value, backslashes: [], ...extra }))

export const syntax = (source: string, owner?: Markup): Piece => ({ type: 'syntax', source, owner })

/** Source that is read as it should be wherever it stands, so the rules need not look into it. */
export const opaque = (source: string): Piece => ({ type: 'syntax', source, isOpaque: true })

/** It parts what AsciiDoc would read as one, and leaves nothing behind. */
export const gap = (): Piece => ({ type: 'syntax', source: '{empty}', expanded: '' })

/** It stays in the text, and cannot be seen. */
export const wordJoiner = (): Piece => ({ type: 'syntax', source: '{wj}', expanded: '&#8288;' })

/** The characters that AsciiDoc has a name for, and what that name stands for. */
const NAMED: Record<string, [name: string, expanded: string]> = {
  '*': ['asterisk', '*'],
  '^': ['caret', '^'],
  '~': ['tilde', '~'],
  '`': ['backtick', '`'],
  '\\': ['backslash', '\\'],
  ' ': ['sp', ' '],
  '+': ['plus', '&#43;'],
  '"': ['quot', '&#34;'],
  "'": ['apos', '&#39;'],
  '\u00a0': ['nbsp', '&#160;'],
}

export const numericReference = (character: string): string => `&#${String(character.codePointAt(0)).padStart(2, '0')};`

/** Writes it by name, or else by number. It is false if that was done already. */
export function toReference(character: Character): boolean {
  if (character.reference === 'numeric') return false
  const hasName = !character.reference && !character.isFormula && character.value in NAMED
  Object.assign(character, { reference: hasName ? 'named' : 'numeric', backslashes: [], refusesBackslash: true })
  return true
}

/** Without the backslashes that escape it. */
export function sourceOf(piece: Piece): string {
  if (piece.type === 'syntax') return piece.source
  if (piece.type !== 'character') return piece.owner.forms[0][piece.type]
  const { value, reference } = piece
  if (!reference) return value === ']' && piece.isInBrackets ? '\\]' : value
  // A formula knows no references, and a space means nothing in it.
  if (piece.isFormula) return `${value} `
  return reference === 'named' ? `{${NAMED[value]?.[0]}}` : numericReference(value)
}

/** What it is once AsciiDoc has put in the attributes, if that changes it. */
export function expansionOf(piece: Piece): string | undefined {
  if (piece.type === 'syntax') return piece.expanded
  return piece.type === 'character' && piece.reference === 'named' ? NAMED[piece.value]?.[1] : undefined
}

export const joined = (pieces: readonly Piece[]): string =>
  pieces
    .map((piece) => (piece.type === 'character' ? '\\'.repeat(piece.backslashes.length) : '') + sourceOf(piece))
    .join('')
    .replaceAll('{plus}{plus}', '{pp}')
    // Right after a mark, the letter keeps that from closing anything.
    .replace(/(?<![^\s(/])C\{pp\}/g, '{cpp}')
