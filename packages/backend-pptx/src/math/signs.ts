// What the signs of mathematics do in a row.
import { coreOf, type Term } from './terms.js'

const RELATION = /^(?:[=<>:∈-∍∝∣-∦∼-⊋⊏-⊒⊢⊣⊦-⊵⋈⋍⋐⋑⋘-⋭⟂\u2190-\u21ff\u27f0-\u27ff\u2900-\u297f\u2a66-\u2aff]+|mod)$/
const BINARY = /^[+−±∓×÷⋅·∗*∘∙∧∨∩∪∖⊎⊓-⊛⋄⋆⋉⋊⨯⨿]$/

export const LARGE_SIGN = /^[∏-∑∫-∳⋀-⋃⨀-⨆⨌]$/
export const INTEGRAL = /^[∫-∳⨌]$/
export const BAR = /^[|‖]$/
export const OPENING = '([{⟨⌊⌈⟦'
export const CLOSING = ')]}⟩⌋⌉⟧'

/** The sign that a term is, apart from its scripts and limits, or else nothing. */
export function signOf(term: Term | undefined): string {
  const core = coreOf(term)
  return core?.role === 'sign' ? core.text : ''
}

export const isRelation = (term: Term | undefined): boolean => RELATION.test(signOf(term))
export const isBinary = (term: Term | undefined): boolean => BINARY.test(signOf(term))
export const isPunctuation = (term: Term | undefined): boolean => /^[,;]$/.test(signOf(term))
export const isSpace = (term: Term | undefined): boolean => term?.kind === 'token' && term.role === 'space'
export const isOpening = (sign: string): boolean => sign.length === 1 && OPENING.includes(sign)
export const isClosing = (sign: string): boolean => sign.length === 1 && CLOSING.includes(sign)

/** It can stand beside a plus. */
export const isOperand = (term: Term | undefined): term is Term =>
  term !== undefined && !isRelation(term) && !isBinary(term) && !isPunctuation(term) && !isSpace(term)
