import { hasOption } from './queries.js'
import type { List } from './schema/block.js'

const LATIN = [...'abcdefghijklmnopqrstuvwxyz']
const GREEK = [...'αβγδεζηθικλμνξοπρστυφχψω']
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})

/** After the last letter come pairs: z, aa, ab. */
function inLetters(number: number, letters: string[]): string {
  const before = Math.floor((number - 1) / letters.length)
  return (before > 0 ? inLetters(before, letters) : '') + letters[(number - 1) % letters.length]
}

function inRoman(number: number): string {
  if (number > 3999) return String(number)
  const [sign, value] = ROMAN.find(([, each]) => each <= number) ?? []
  return sign && value ? sign + inRoman(number - value) : ''
}

/** The ways to number a list, by its marker. `css` is the counter style that spells them alike. */
export const NUMBERINGS = {
  arabic: { css: 'decimal', spell: String },
  decimal: { css: 'decimal-leading-zero', spell: (number) => String(number).padStart(2, '0') },
  loweralpha: { css: 'lower-alpha', spell: (number) => inLetters(number, LATIN) },
  upperalpha: { css: 'upper-alpha', spell: (number) => inLetters(number, LATIN).toUpperCase() },
  lowerroman: { css: 'lower-roman', spell: inRoman },
  upperroman: { css: 'upper-roman', spell: (number) => inRoman(number).toUpperCase() },
  lowergreek: { css: 'lower-greek', spell: (number) => inLetters(number, GREEK) },
} satisfies Record<string, { css: string; spell(number: number): string }>
export type Numbering = keyof typeof NUMBERINGS

/** Their names are also those of CSS. */
const BULLETS = { disc: '\u2022', circle: '\u25e6', square: '\u25aa' }
/** The markers of a list whose items have no labels. */
export const UNLABELLED = ['none', 'no-bullet', 'unstyled', 'unnumbered', 'bibliography']

/** What stands before an item. */
export type Label =
  | { kind: 'check'; isChecked: boolean }
  /** Without a sign, it is the theme's. */
  | { kind: 'bullet'; sign?: string }
  | { kind: 'callout'; number: number }
  | { kind: 'number'; number: number; numbering: Numbering; text: string }

const isIn = <Table extends object>(table: Table, name: string): name is string & keyof Table =>
  Object.hasOwn(table, name)

/** The label of a list's item, if it has one. */
export function labelOf(list: List, index: number): Label | undefined {
  const { kind, marker = '', start, items } = list
  const isChecked = items[index]?.checked
  if (isChecked !== undefined) return { kind: 'check', isChecked }
  if (UNLABELLED.includes(marker)) return undefined
  if (kind === 'callout') return { kind: 'callout', number: index + 1 }
  if (kind === 'unordered') return { kind: 'bullet', sign: isIn(BULLETS, marker) ? BULLETS[marker] : undefined }
  const number = hasOption(list, 'reversed') ? (start ?? items.length) - index : (start ?? 1) + index
  // Letters and Roman numerals start at 1.
  const numbering = isIn(NUMBERINGS, marker) && number >= (marker === 'decimal' ? 0 : 1) ? marker : 'arabic'
  return { kind: 'number', number, numbering, text: NUMBERINGS[numbering].spell(number) }
}

/** A label as plain text, without the full stop that follows a number in a list. A bullet has none. */
export function textOfLabel(label: Label | undefined): string | undefined {
  if (label?.kind === 'check') return label.isChecked ? '\u2713' : '\u25a1'
  if (label?.kind === 'callout') return String(label.number)
  return label?.kind === 'number' ? label.text : undefined
}
