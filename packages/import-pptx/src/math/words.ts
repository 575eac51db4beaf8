// Letters as names, numbers, text, signs and spaces.

import type { Letter } from './letters.js'
import { ACCENTS } from './marks.js'
import { DECIMAL_COMMA, type Piece, term } from './pieces.js'
import { FUNCTIONS, GREEK, pieceOfSign } from './symbols.js'

const EMS: Record<string, number> = { '\u2003': 1, '\u2001': 1, '\u2002': 0.5, '\u2000': 0.5, '\t': 1, '\u2009': 0.17 }
const SPACE_BAR = 0.25
/** A product of so many letters is rare, and TeX would set a word's letters apart. */
const WORD = /^(?=.*[aeiou])[a-z]{4,}$/i

const isText = ({ alphabet }: Letter) => alphabet.startsWith('text')
const isForeign = (text: string) => /(?![a-zA-Zℏℓℵℶⅅ-ⅉ])\p{L}/u.test(text) && !GREEK.has(text)

function spaceOf(blanks: string): Piece {
  const ems = [...blanks].reduce((sum, each) => sum + (EMS[each] ?? SPACE_BAR), 0)
  if (ems >= 0.75) return { role: 'space', tex: ems >= 1.75 ? '\\qquad' : '\\quad' }
  if (/^[ \u00a0]+$/.test(blanks)) return { role: 'blank', tex: '\\ ' }
  return { role: 'space', tex: ems < SPACE_BAR ? '\\,' : '\\;' }
}

/** What `\text` would take for markup stands between its parts, as a sign. */
const textOf = (text: string, command: string): Piece[] =>
  (text.match(/[\\{}$^~]|[^\\{}$^~]+/g) ?? []).map((part) =>
    /^[\\{}$^~]/.test(part)
      ? pieceOfSign(part)
      : term(`\\${command}{${part.replace(/[%&#_]/g, '\\$&').replace(/\s/g, ' ')}}`),
  )

function nameOf(word: string, alphabet: string): Piece {
  const isPlain = alphabet === 'mathrm' || alphabet === 'text' || (alphabet === 'mathit' && word.length > 2)
  if (isPlain && FUNCTIONS.has(word)) return { role: 'word', tex: `\\${word}` }
  if (isPlain && word === 'mod') return { role: 'operation', tex: '\\bmod' }
  return term(alphabet === 'mathit' && !WORD.test(word) ? word : `\\${alphabet}{${word}}`)
}

/** Ordinary text, unless it is what a formula has too. */
function proseOf(text: string, alphabet: string): Piece[] {
  const bare = text.replace(/\s/g, '')
  if (!bare) return [spaceOf(text)]
  if (alphabet === 'text' && (FUNCTIONS.has(bare) || bare === 'mod')) return [nameOf(bare, alphabet)]
  if (alphabet === 'text' && /^[a-z]$/i.test(text)) return [nameOf(text, 'mathrm')]
  const isWide = /[\u2000-\u200a]/
  if (isWide.test(text))
    return (text.match(/[\u2000-\u200a]+|[^\u2000-\u200a]+/g) ?? []).flatMap((part) => proseOf(part, alphabet))
  const isSigns = [...text].every((each) => GREEK.has(each) || /[^\p{L}\p{M}\s:-]/u.test(each))
  if (!isSigns || text.length > 2) return textOf(text, alphabet)
  return piecesOf([...text].map((each) => ({ text: each, alphabet: 'mathrm', isLiteral: true })))
}

function signOf({ text, alphabet, isLiteral }: Letter): Piece {
  if (text === '&' && !isLiteral) return { role: 'tab', tex: '' }
  const sign = pieceOfSign(text)
  const isBold = GREEK.has(text) && (alphabet === 'mathbf' || alphabet === 'boldsymbol')
  return isBold ? term(`\\boldsymbol{${sign.tex}}`) : sign
}

/** How many letters from the start belong together, and what they are. */
function take(letters: Letter[], first: Letter): [length: number, pieces: Piece[]] {
  const { alphabet } = first
  const starts = (pattern: RegExp, passes = (each: Letter) => each.alphabet === alphabet) => {
    const end = letters.findIndex((each) => !passes(each))
    const texts = letters.slice(0, end < 0 ? undefined : end).map(({ text }) => text)
    return pattern.exec(texts.join(''))?.[0] ?? ''
  }
  const taken = (text: string, ...pieces: Piece[]): [number, Piece[]] => [[...text].length, pieces]

  if (isText(first)) {
    const text = starts(/^.+/su)
    return taken(text, ...proseOf(text, alphabet))
  }
  const blanks = starts(/^\s+/, (each) => !isText(each))
  if (blanks) return taken(blanks, spaceOf(blanks))
  const phrase = starts(/^[\p{L}\p{M}]+(?: +[\p{L}\p{M}]+)*/u, (each) => !isText(each) && !GREEK.has(each.text))
  if ([...phrase].some(isForeign)) return taken(phrase, ...textOf(phrase, 'text'))
  const word = starts(/^[a-z]+/i)
  if (word) return taken(word, nameOf(word, alphabet))
  const number = starts(/^\d+(?:\.\d+)?/)
  if (!number) return [1, [signOf(first)]]
  const isPlain = alphabet === 'mathit' || alphabet === 'mathrm'
  return taken(number, term(isPlain ? number : `\\${alphabet.replace('boldsymbol', 'mathbf')}{${number}}`))
}

/** It stands between digits, and they are not part of a list. */
function isDecimalComma(letters: Letter[], index: number): boolean {
  if (letters[index]?.text !== ',' || letters[index]?.alphabet.startsWith('text')) return false
  const [before, after] = [letters.slice(0, index), letters.slice(index + 1)].map((side) =>
    side.map(({ text }) => text).join(''),
  )
  return /(?<![\d,.([{])\d+$/.test(before ?? '') && /^\d+(?![\d.]|,\S)/.test(after ?? '')
}

export function piecesOf(letters: Letter[]): Piece[] {
  const pieces: Piece[] = []
  for (let index = 0, first = letters[0]; first; first = letters[index]) {
    const [length, taken] = take(letters.slice(index), first)
    const accent = /\p{M}/u.test(first.text) ? ACCENTS[first.text] : undefined
    if (accent) pieces.push(term(`\\${accent[0]}{${pieces.pop()?.tex ?? ''}}`))
    else pieces.push(...(isDecimalComma(letters, index) ? [DECIMAL_COMMA] : taken))
    index += length
  }
  return pieces
}
