import { parseXml } from '@crossdeck/engines'
import { childrenOf, type Xml } from '../xml.js'

function spell(element: Xml): string {
  const parts = childrenOf(element).map(spell)
  const [first = '', second = '', third = ''] = parts.map((part) =>
    [...part].length > 1 && !/^[\p{L}\d]+$/u.test(part) ? `(${part})` : part,
  )
  const forms: Record<string, string> = {
    mfrac: `${first}/${second}`,
    msup: `${first}^${second}`,
    mover: `${first}^${second}`,
    msub: `${first}_${second}`,
    munder: `${first}_${second}`,
    msubsup: `${first}_${second}^${third}`,
    munderover: `${first}_${second}^${third}`,
    msqrt: `\u221a(${parts.join('')})`,
    mroot: `${first}^(1/${second})`,
    mtable: parts.join('; '),
    mtr: parts.join(' '),
    mphantom: '',
  }
  return forms[element.name] ?? (parts.length > 0 ? parts : element.children).join('')
}

/** A formula on one line, such as `x^2/2`, for programs that do not know Office Math. */
export function spellMath(mathml: string): string {
  const root = parseXml(mathml, 'math')
  return root ? spell(root).replace(/[\u2061-\u2064]/g, '') : ''
}
