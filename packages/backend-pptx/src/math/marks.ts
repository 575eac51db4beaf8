// What a sign above or below something makes of it.
import { onlyTerm, type Paint, type Row, type Side, type Term } from './terms.js'

const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  ˋ: '\u0300',
  '´': '\u0301',
  ˊ: '\u0301',
  '^': '\u0302',
  ˆ: '\u0302',
  '~': '\u0303',
  '˜': '\u0303',
  '¯': '\u0304',
  ˉ: '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '.': '\u0307',
  '¨': '\u0308',
  '..': '\u0308',
  '˚': '\u030a',
  ˇ: '\u030c',
  '→': '\u20d7',
  '\u20d7': '\u20d7',
  '\u20db': '\u20db',
}
const LINE = /^(?:[―‾¯_]|\u0332|\u0305)$/
const SPANNING = /^[⏜-⏡⎴⎵←→↔↼⇀]$/

export function marked(base: Row, side: Side, limit: Row, paint: Paint): Term {
  const only = onlyTerm(limit)
  const sign = only?.kind === 'token' ? only.text : ''
  const mark = side === 'above' ? ACCENTS[sign] : undefined
  const isLine = LINE.test(sign)
  if (mark && !(isLine && base.length > 1)) return { ...paint, kind: 'accent', base, mark }
  if (isLine) return { ...paint, kind: 'bar', base, side }
  if (SPANNING.test(sign)) return { ...paint, kind: 'span', base, side, sign }
  return { ...paint, kind: 'limit', base, side, limit }
}
