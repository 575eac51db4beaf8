// The spaces that TeX would set, for formulas that are written as text.
import { isBinary, isOpening, isOperand, isPunctuation, isRelation, isSpace, signOf } from './signs.js'
import { coreOf, type Row, type Term, token } from './terms.js'

export const NO_BREAK_SPACE = '\u00a0'

const isWord = (term: Term | undefined) =>
  term?.kind === 'call' || term?.kind === 'large' || coreOf(term)?.role === 'function'
const hasOwnSpace = (term: Term, edge: RegExp) => isSpace(term) || (term.kind === 'token' && edge.test(term.text))

/** A line may break after an operator, but not before it. In a tight row, such as a script, only words are set apart. */
export function spaced(row: Row, isTight: boolean): Row {
  const previous = (index: number) => row.slice(0, index).findLast((term) => !isSpace(term))
  const isInfix = (index: number) =>
    isRelation(row[index]) ||
    (isBinary(row[index]) &&
      isOperand(previous(index)) &&
      !isOpening(signOf(previous(index))) &&
      index < row.length - 1)

  function gapBefore(term: Term, index: number): string {
    const before = row[index - 1]
    if (!before || hasOwnSpace(before, /\s$/) || hasOwnSpace(term, /^\s/)) return ''
    if (signOf(term) === 'mod' || signOf(before) === 'mod') return NO_BREAK_SPACE
    if (isWord(term) && isOperand(before) && !signOf(before)) return NO_BREAK_SPACE
    if (isWord(before) && before.kind !== 'call' && isOperand(term) && !signOf(term)) return NO_BREAK_SPACE
    if (isTight || (isRelation(before) && isRelation(term))) return ''
    if (isInfix(index - 1) || isPunctuation(before)) return ' '
    return isInfix(index) ? NO_BREAK_SPACE : ''
  }

  return row.flatMap((term, index) => {
    const gap = gapBefore(term, index)
    return gap ? [token('space', gap, term), term] : term
  })
}

/** What stands between a function and its argument: `sin x`, but `sin(x)`. */
export function gapBeforeArgument([first]: Row): string {
  const isBracketed = first?.kind === 'fence' && /^[([]$/.test(first.open)
  return !first || isBracketed || isSpace(first) ? '' : NO_BREAK_SPACE
}
