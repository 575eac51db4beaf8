// MathML's letters, numbers, signs and spaces.

import { elementsOf } from '@crossdeck/engines/internal/svg'
import type { Xml } from '@crossdeck/office/internal'
import { type Paint, type Row, type Token, token } from './terms.js'

/** AsciiMath does not mark these as functions. */
const FUNCTION = /^(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log|ln|det|dim|gcd|lcm|lub|glb)$/i
/** AsciiMath has signs of its own, and the arrows and bonds of chemistry are private characters of MathJax's font. */
const USUAL_SIGNS: Record<string, string> = {
  '-': '−',
  '\u2329': '⟨',
  '\u232a': '⟩',
  '\ue408': '⇌',
  '\ue409': '⇌',
  '\ue40a': '⇌',
  '\ue410': '⎓',
  '\ue411': '≡',
  '\ue412': '≡',
  '\ue413': '≡',
  '\ue428': '⟵',
  '\ue429': '⟶',
  '\ue42a': '⟷',
  '\ue42b': '⇄',
  '\ue42c': '←',
  '\ue42d': '→',
  '\ue42e': '↔',
}
const EMS: Record<string, number> = { em: 1, ex: 0.44, mu: 1 / 18, pt: 0.1, px: 1 / 16, mm: 0.28, cm: 2.8, in: 7.2 }
const WIDEST_SPACE = 12

const textOf = (element: Xml): string =>
  elementsOf(element)
    .flatMap(({ children }) => children.filter((child) => typeof child === 'string'))
    .join('')

export const signIn = (element: Xml): string => USUAL_SIGNS[textOf(element)] ?? textOf(element)

function roleOf(name: string, text: string): Token['role'] {
  if (name === 'mn') return 'number'
  if (name === 'mi') return FUNCTION.test(text) ? 'function' : 'identifier'
  if (name !== 'mo') return text.trim() ? 'text' : 'space'
  if (text === '\u2061') return 'apply'
  if (/^\p{L}$/u.test(text)) return 'identifier'
  return /^\p{L}[\p{L}\s]+$/u.test(text) && text !== 'mod' ? 'function' : 'sign'
}

export function readToken(element: Xml, paint: Paint, variant: string | undefined): Row {
  const { name, attributes } = element
  const written = textOf(element).replace(/[\u2062-\u2064]/g, '')
  if (!written) return []
  const text = name === 'mtext' ? written : (USUAL_SIGNS[written] ?? written)
  const isItalic = name === 'mi' && /^\p{L}$/u.test(text)
  return [
    {
      ...token(roleOf(name, text), text, paint),
      variant: variant ?? (isItalic ? 'italic' : 'normal'),
      grows: 'minsize' in attributes,
    },
  ]
}

export function readSpace({ attributes: { width = '', linebreak } }: Xml): Row {
  if (linebreak === 'newline') return [token('break', '')]
  const ems = Math.min(Number.parseFloat(width) * (EMS[width.slice(-2)] ?? 1), WIDEST_SPACE)
  if (!(ems > 0.1)) return []
  if (ems > 0.75) return [token('space', '\u2003'.repeat(Math.round(ems)))]
  return [token('space', ems > 0.4 ? '\u2002' : ems > 0.2 ? '\u2005' : '\u2009')]
}
