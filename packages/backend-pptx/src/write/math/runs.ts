// The runs of Office Math. LibreOffice joins them into the source of its own formula language and parses that,
// so whatever is syntax there has to be marked as literal or as text.
import { type Xml, x } from '@crossdeck/office/internal'
import { inAlphabet } from '../../math/alphabets.js'
import type { Row, Term, Token } from '../../math/terms.js'
import { type Pen, type Properties, values } from './pen.js'

const SYNTAX = /[!-&(-+\-./<=>?[-`|~]/
/** A slash is not among these: as an operator it would pull what is before it into a fraction after it. */
const INFIX = /^[+<=>]$/
const STYLES: Record<string, string> = { bold: 'b', 'bold-italic': 'bi' }

function run(text: string, properties: Properties, font: Xml): Xml {
  const own = values(properties)
  const space = /^[\s\u200b]|[\s\u200b]$/.test(text) ? 'preserve' : undefined
  return x('m:r', {}, own.length > 0 && x('m:rPr', {}, own), font, x('m:t', { 'xml:space': space }, text))
}

/** Whether LibreOffice can read the sign at this place as an operator. */
function hasOperands(row: Row, index: number): boolean {
  const isTerm = (term: Term | undefined) =>
    term !== undefined && term.kind !== 'phantom' && !(term.kind === 'token' && INFIX.test(term.text))
  const isSigned = (at: number) => row[at]?.kind === 'token' && row[at].text === '+' && isTerm(row[at + 1])
  return isSigned(index) || (isTerm(row[index - 1]) && (isTerm(row[index + 1]) || isSigned(index + 1)))
}

function textRuns(term: Token, pen: Pen): Xml[] {
  const font = () => {
    const own = pen.font(term)
    const isBold = term.variant.includes('bold')
    return x(
      own.name,
      { ...own.attributes, ...(isBold && { b: true }), i: term.variant.includes('italic') },
      own.children,
    )
  }
  // LibreOffice puts text between quotes without escaping it, and shows a backslash before a brace in it.
  const text = term.text.replaceAll('"', '”').replaceAll('\\', '∖')
  const shown = /^(?:normal|italic|bold|bold-italic)$/.test(term.variant) ? text : inAlphabet(text, term.variant)
  const pieces = shown.match(/[{}]|[^{}]+/g) ?? ['']
  return pieces.map((piece) => run(piece, /[{}]/.test(piece) ? { sty: 'p' } : { nor: 1 }, font()))
}

/** The runs for the token at a place in a row. */
export function tokenRuns(term: Token, row: Row, index: number, pen: Pen): Xml[] {
  const { role, text, variant } = term
  const isUprightWord = variant === 'normal' && /\p{L}/u.test(text)
  if (role === 'text' || role === 'space' || isUprightWord || /["\\]/.test(text))
    return textRuns(text === 'mod' && role === 'sign' ? { ...term, text: '\u2005mod\u2005' } : term, pen)
  // Letter by letter, so that none make up one of LibreOffice's keywords.
  if (variant === 'italic' && /^\p{L}+$/u.test(text)) return [...text].map((letter) => run(letter, {}, pen.font(term)))
  const shown = inAlphabet(text, variant)
  const isSyntax = INFIX.test(text) ? !hasOperands(row, index) : SYNTAX.test(text) && !/^\d+\.\d+$/.test(text)
  const isLiteral = isSyntax || shown !== text || /\p{L}/u.test(text)
  return [
    run(shown, { lit: isLiteral && 1, sty: STYLES[variant] ?? (variant === 'italic' ? 'i' : 'p') }, pen.font(term)),
  ]
}
