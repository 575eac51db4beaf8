// Reads MathML aloud. Speech Rule Engine would do it better, but is larger than all the rest of the PDF's code.

import { ENGLISH, NOTATION, type Wording } from './formula-wordings.js'

const TOKENS = ['mi', 'mn', 'mo', 'mtext', 'ms']
const SILENT = ['mphantom', 'mspace', 'annotation', 'annotation-xml', 'none', 'mprescripts']
/** Function application, and the invisible times, comma and plus. */
const INVISIBLE = /[\u2061-\u2064]/g
const WITH_LIMITS = /^[∑∏∐∫∬∭∮⋃⋂⋀⋁⨁⨂]$/
const WITH_CONDITION = /^(?:lim|max|min|sup|inf|arg)/

const signOf = (node: Element | undefined) => node?.textContent?.replace(INVISIBLE, '').trim() ?? ''

/** Whether a listener can tell where it ends without being told. */
function isSimple(node: Element | undefined): boolean {
  if (!node || TOKENS.includes(node.localName)) return true
  if (['msub', 'msup'].includes(node.localName)) return [...node.children].every(isSimple)
  return ['mrow', 'mstyle'].includes(node.localName) && node.children.length <= 1 && isSimple(node.children[0])
}

function read(node: Element | undefined, wording: Wording): string {
  if (!node || SILENT.includes(node.localName)) return ''
  const children = [...node.children]
  const [first, second, third] = children
  const words = (each: Element | undefined) => read(each, wording)
  const grouped = (each: Element | undefined) => (isSimple(each) ? words(each) : wording.group(words(each)))
  const scripts = (below?: Element, above?: Element) => {
    const base = signOf(first)
    if (WITH_LIMITS.test(base) || WITH_CONDITION.test(base))
      return wording.limits(words(first), words(below), words(above))
    const lowered = below ? wording.subscript(words(first), grouped(below)) : words(first)
    if (!above) return lowered
    const mark = isSimple(above) && wording.marks[signOf(above)]
    return mark ? `${lowered} ${mark}` : wording.power(lowered, grouped(above))
  }

  switch (node.localName) {
    case 'mi':
    case 'mo':
      return wording.signs[signOf(node)] ?? signOf(node).normalize('NFKC')
    case 'mn':
    case 'mtext':
    case 'ms':
      return signOf(node)
    case 'mfrac': {
      const hasBar = Number.parseFloat(node.getAttribute('linethickness') ?? '1') !== 0
      return (hasBar ? wording.fraction : wording.binomial)(grouped(first), grouped(second))
    }
    case 'msqrt':
      return wording.root(children.length > 1 ? wording.group(children.map(words).join(' ')) : grouped(first))
    case 'mroot':
      return wording.root(grouped(first), grouped(second))
    case 'msub':
    case 'munder':
      return scripts(second)
    case 'msup':
    case 'mover':
      return scripts(undefined, second)
    case 'msubsup':
    case 'munderover':
      return scripts(second, third)
    case 'mtable':
      return children.map(words).join('; ')
    case 'mlabeledtr':
      return [...children.slice(1), first].map(words).join(' ')
    case 'mtr': {
      // The columns of aligned equations are not those of a matrix.
      const isAligned = node.parentElement?.getAttribute('columnalign')?.startsWith('right left')
      return children.map(words).join(isAligned ? ' ' : ', ')
    }
    default:
      return children.map(words).join(' ')
  }
}

/** In English it is words. In any other language it is a line of signs, which a screen reader names in that language. */
export function formulaWords(math: Element, language: string): string {
  const wording = /^en\b/i.test(language) ? ENGLISH : NOTATION
  return read(math, wording)
    .replace(/\s+/g, ' ')
    .replace(/[ ,]+([,;])/g, '$1')
    .replace(/[ ,]+$/, '')
    .trim()
}
