import { at, childrenOf, type Xml, x } from '@crossdeck/office/internal'
import { asList, isTall, joined, type Piece, term } from './pieces.js'
import { flagOf, settingOf } from './settings.js'
import { BRACKETS, pieceOfSign } from './symbols.js'
import { inBrackets } from './tables.js'

/** Office has these around what belongs together, and does not show them. */
const UNSEEN = /[〖〗]/

const DOUBLE_BARS = x('m:dPr', {}, x('m:begChr', { 'm:val': '‖' }), x('m:endChr', { 'm:val': '‖' }))
const areBars = (element: Xml) =>
  childrenOf(element, 'm:e').length === 1 && ['begChr', 'endChr'].every((name) => settingOf(element, name) === '|')

/** An `m:d`. Its brackets grow only where something tall is between them. */
export function bracketed(element: Xml, read: (element: Xml) => Piece[]): Piece[] {
  const signOf = (name: string, usual: string) => (settingOf(element, name) ?? usual).replace(UNSEEN, '').trim()
  const [open, separator, close] = [signOf('begChr', '('), signOf('sepChr', '|'), signOf('endChr', ')')]
  const [within, ...beside] = childrenOf(at(element, 'm:e')).filter(({ name }) => !name.endsWith('Pr'))
  // Typing two bars gives a pair within a pair.
  if (within?.name === 'm:d' && beside.length === 0 && [element, within].every(areBars))
    return bracketed(x('m:d', {}, DOUBLE_BARS, childrenOf(within, 'm:e')), read)
  const parts = childrenOf(element, 'm:e').map(read).map(asList)
  const [only, ...others] = parts.flat().filter(({ role }) => role !== 'blank')
  const environment = others.length === 0 && only?.table && inBrackets(only.table, open, close)
  if (environment) return [environment]
  if (others.length === 0 && open + close === '()' && only?.tex.startsWith('\\genfrac{}{}{0pt}{}'))
    return [{ ...only, tex: only.tex.replace('\\genfrac{}{}{0pt}{}', '\\binom') }]

  const grows = isTall(parts.flat()) && flagOf(element, 'grow', true) && open + close !== ''
  const between = (): Piece[] => {
    if (grows && BRACKETS.has(separator)) return [{ role: 'relation', tex: `\\middle${BRACKETS.get(separator)}` }]
    return separator ? [pieceOfSign(separator.replace('|', '∣'))] : []
  }
  const inner = parts.flatMap((part, index) => (index > 0 ? [...between(), ...part] : part))
  const plain = (sign: string, role: Piece['role']): Piece[] =>
    sign ? [{ role, tex: BRACKETS.get(sign) ?? pieceOfSign(sign).tex }] : []
  if (!grows) return [...plain(open, 'opening'), ...inner, ...plain(close, 'term')]

  // A sign that cannot grow stands beside an unseen bracket.
  const [left, right] = [open, close].map((sign) => BRACKETS.get(sign))
  const whole = [
    { role: 'opening', tex: `\\left${left ?? '.'}` } as const,
    ...plain(left ? '' : open, 'opening'),
    ...inner,
    ...plain(right ? '' : close, 'term'),
    term(`\\right${right ?? '.'}`),
  ]
  return [term(joined(whole), { isTall: true })]
}
