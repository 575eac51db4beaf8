// MathML as Office Math.
import { parseXml } from '@crossdeck/engines'
import { childrenOf, type Xml, x } from '../xml.js'

const LARGE_OPERATOR = /^[\u220f-\u2211\u222b-\u2233\u22c0-\u22c3\u2a00-\u2a06]$/
const ACCENTS: Record<string, string> = {
  '^': '\u0302',
  '\u02c6': '\u0302',
  '~': '\u0303',
  '\u02dc': '\u0303',
  '\u00af': '\u0304',
  '\u2015': '\u0305',
  '\u02d9': '\u0307',
  '\u00a8': '\u0308',
  '\u2192': '\u20d7',
  '\u02c7': '\u030c',
}
const STYLES: Record<string, string> = { bold: 'b', 'bold-italic': 'bi', italic: 'i' }
const SCRIPTS: Record<string, string> = {
  'double-struck': 'double-struck',
  script: 'script',
  fraktur: 'fraktur',
  'sans-serif': 'sans-serif',
  monospace: 'monospace',
}

const value = (name: string, val: string | number) => x(`m:${name}`, { 'm:val': val })
const textOf = (element: Xml | undefined): string =>
  element?.children.map((child) => (typeof child === 'string' ? child : textOf(child))).join('') ?? ''

/** `font` gives the run properties of DrawingML, which each run of a formula carries too. */
export function officeMath(mathml: string, font: () => Xml): Xml {
  const part = (name: string, ...content: (Xml | undefined)[]) =>
    x(`m:${name}`, {}, row(content.filter((each) => each !== undefined)))
  const run = (text: string, style?: string, script?: string) =>
    x(
      'm:r',
      {},
      (style || script) && x('m:rPr', {}, script && value('scr', script), style && value('sty', style)),
      font(),
      x('m:t', {}, text),
    )

  /** A sum or an integral takes what follows it as its body. */
  function row(elements: Xml[]): Xml[] {
    const at = elements.findIndex(
      (each) => /^m(?:sub|sup|under|over)/.test(each.name) && LARGE_OPERATOR.test(textOf(childrenOf(each)[0])),
    )
    const operator = elements[at]
    if (!operator) return elements.flatMap(convert)
    const [sign, first, second] = childrenOf(operator)
    const [below, above] = /^m(?:sup|over)$/.test(operator.name) ? [undefined, first] : [first, second]
    const limits = value('limLoc', /under|over/.test(operator.name) ? 'undOvr' : 'subSup')
    const properties = x(
      'm:naryPr',
      {},
      value('chr', textOf(sign)),
      limits,
      !below && value('subHide', 1),
      !above && value('supHide', 1),
    )
    return [
      ...row(elements.slice(0, at)),
      x('m:nary', {}, properties, part('sub', below), part('sup', above), part('e', ...elements.slice(at + 1))),
    ]
  }

  function fenced(children: Xml[]): Xml[] {
    const open = children[0]
    const close = children.at(-1)
    const isTall = children.some(({ name }) => name === 'mtable' || name === 'mfrac')
    if (
      !isTall ||
      open?.name !== 'mo' ||
      close?.name !== 'mo' ||
      !/^[([{|\u2016\u27e8\u230a\u2308]?$/.test(textOf(open)) ||
      !/^[)\]}|\u2016\u27e9\u230b\u2309]?$/.test(textOf(close))
    )
      return row(children)
    return [
      x(
        'm:d',
        {},
        x('m:dPr', {}, value('begChr', textOf(open)), value('endChr', textOf(close))),
        part('e', ...children.slice(1, -1)),
      ),
    ]
  }

  function matrix(rows: Xml[]): Xml {
    // An equation's number comes first in MathML, and last on the page.
    const cells = rows.map((each) =>
      each.name === 'mlabeledtr' ? [...childrenOf(each).slice(1), ...childrenOf(each).slice(0, 1)] : childrenOf(each),
    )
    const columns = Math.max(1, ...cells.map(({ length }) => length))
    return x(
      'm:m',
      {},
      cells.map((own) =>
        x(
          'm:mr',
          {},
          Array.from({ length: columns }, (_, index) => part('e', own[index])),
        ),
      ),
    )
  }

  function convert(element: Xml): Xml[] | Xml {
    const children = childrenOf(element)
    const [base, first, second] = children
    const { mathvariant = '', linethickness } = element.attributes
    switch (element.name) {
      case 'mi':
      case 'mn':
      case 'mo':
      case 'mtext':
      case 'ms': {
        const text = textOf(element).replace(/[\u2061-\u2064]/g, '')
        const isItalic = element.name === 'mi' && [...text].length === 1 && !mathvariant
        return text ? run(text, isItalic ? undefined : (STYLES[mathvariant] ?? 'p'), SCRIPTS[mathvariant]) : []
      }
      case 'mspace':
        return Number.parseFloat(element.attributes.width ?? '') > 0 ? run('\u2009', 'p') : []
      case 'mfrac':
        return x(
          'm:f',
          {},
          Number.parseFloat(linethickness ?? '1') === 0 && x('m:fPr', {}, value('type', 'noBar')),
          part('num', base),
          part('den', first),
        )
      case 'msqrt':
        return x('m:rad', {}, x('m:radPr', {}, value('degHide', 1)), part('deg'), part('e', ...children))
      case 'mroot':
        return x('m:rad', {}, part('deg', first), part('e', base))
      case 'msup':
        return x('m:sSup', {}, part('e', base), part('sup', first))
      case 'msub':
        return x('m:sSub', {}, part('e', base), part('sub', first))
      case 'msubsup':
        return x('m:sSubSup', {}, part('e', base), part('sub', first), part('sup', second))
      case 'mover': {
        const accent = ACCENTS[textOf(first)]
        return accent
          ? x('m:acc', {}, x('m:accPr', {}, value('chr', accent)), part('e', base))
          : x('m:limUpp', {}, part('e', base), part('lim', first))
      }
      case 'munder':
        return x('m:limLow', {}, part('e', base), part('lim', first))
      case 'munderover':
        return x(
          'm:limUpp',
          {},
          x('m:e', {}, x('m:limLow', {}, part('e', base), part('lim', first))),
          part('lim', second),
        )
      case 'mtable':
        return matrix(children)
      case 'menclose':
        return x('m:borderBox', {}, part('e', ...children))
      case 'mphantom':
        return []
      default:
        return fenced(children)
    }
  }

  const root = parseXml(mathml, 'math')
  const math = x('m:oMath', {}, root && convert(root))
  const namespace = { 'xmlns:m': 'http://schemas.openxmlformats.org/officeDocument/2006/math' }
  return x('a14:m', namespace, root?.attributes.display === 'block' ? x('m:oMathPara', {}, math) : math)
}
