// A formula on one line. The text of its MathML alone would make "12" of a half.
import { isShown } from '../steps.js'

const whole = (text = '') => (/^(?:[\d.]+|\p{L}+|.|\([^()]*\))$/u.test(text) ? text : `(${text})`)
const below = ([base, index]: string[]) => `${base}_${whole(index)}`
/** A prime or an accent is no power. */
const above = ([base, power = '']: string[]) =>
  /^[′-‴^~¯→˙¨]+$/.test(power) ? `${base}${power}` : `${base}^${whole(power)}`
const both = ([base, index, power]: string[]) => `${base}_${whole(index)}^${whole(power)}`

const SPELLINGS: Record<string, (parts: string[], element: Element) => string> = {
  mfrac: ([top, bottom], element) =>
    element.getAttribute('linethickness') === '0' ? `${top}, ${bottom}` : `${whole(top)}/${whole(bottom)}`,
  msqrt: (parts) => `√${whole(parts.join(' '))}`,
  mroot: ([body, degree]) => `${whole(body)}^(1/${whole(degree)})`,
  msub: below,
  munder: below,
  msup: above,
  mover: above,
  msubsup: both,
  munderover: both,
  mtable: (rows) => rows.filter(Boolean).join('; '),
  mphantom: () => '',
  annotation: () => '',
}

/** Spells MathML, as in `(a + b)/2`. Rows whose steps have not come are left out. */
export function spellFormula(element: Element): string {
  if (!isShown(element)) return ''
  const parts = [...element.children].map(spellFormula)
  const text = SPELLINGS[element.localName]?.(parts, element) ?? (parts.join(' ') || element.textContent || '')
  // The invisible operators, such as the one that applies a function, have no sound.
  return text.replace(/[\s\u2061-\u2064]+/g, ' ').trim()
}
