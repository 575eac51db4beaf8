// How wide the headings of a figure are, before any font is known.
import { plainText } from '../queries.js'
import type { Figure } from './definition.js'
import type { Part } from './parts.js'

/** In ems of a wide bold font. */
const LETTER_WIDTHS: [letters: RegExp, ems: number][] = [
  [/\p{Mark}/u, 0],
  [/[\s.,:;'\u2019!|ijlI]/u, 0.3],
  [/[frt()/-]/u, 0.44],
  [/[%@mwMW\u2014\u2190-\u{10ffff}]/u, 1],
  [/\p{Lu}/u, 0.74],
  [/\p{Ll}/u, 0.61],
]
const DIGIT = 0.66
/** In ems. What is longer is no number, and wraps into lines of half that. */
const LONGEST_NUMBER = 12
/** A line may end at any ideograph. */
const BETWEEN_WORDS = /[ \n\u2e80-\u9fff]+/

const emsOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (LETTER_WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? DIGIT), 0)

const widestOf = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, emsOf(text)), 1)

export interface Headings {
  isOneLine: boolean
  /** About how wide the widest piece is that must not be broken: a line, or else a word. */
  ems: number
}

export function headingsOf(parts: Part[], figure: Figure | undefined): Headings {
  const lines = figure ? parts.flatMap(({ heading }) => heading.flatMap((line) => plainText(line).split('\n'))) : []
  const numbers = figure?.headings === 'numbers' ? widestOf(lines) : Infinity
  if (numbers <= LONGEST_NUMBER) return { isOneLine: true, ems: numbers }
  const words = widestOf(lines.flatMap((line) => line.split(BETWEEN_WORDS)))
  return { isOneLine: false, ems: figure?.headings === 'numbers' ? Math.max(words, LONGEST_NUMBER / 2) : words }
}
