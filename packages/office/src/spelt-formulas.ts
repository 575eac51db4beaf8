// A simple formula is written as ordinary runs, which every program shows. Its first run remembers the formula, in an
// extension that other programs ignore.
import { parseXml, writeXml } from '@crossdeck/engines/internal/svg'
import { at, childrenOf, type Xml, x } from './xml.js'

const NAMESPACE = 'urn:crossdeck:formula'

export interface SpeltFormula {
  /** That of all its runs. If they have another, someone has edited them since. */
  text: string
  /** An `m:oMath`. */
  math: Xml
}

/** The last child of a run's properties. The formula is an attribute, so that no program takes it for text. */
export const spellingXml = ({ text, math }: SpeltFormula): Xml =>
  x(
    'a:extLst',
    {},
    x('a:ext', { uri: NAMESPACE }, x('cd:formula', { 'xmlns:cd': NAMESPACE, text, math: writeXml(math) })),
  )

/** The formula that starts with the run that has these properties. */
export function spellingIn(properties: Xml | undefined): SpeltFormula | undefined {
  const extension = childrenOf(at(properties, 'a:extLst')).find(({ attributes }) => attributes.uri === NAMESPACE)
  const { text, math: written } = childrenOf(extension)[0]?.attributes ?? {}
  const math = written && parseXml(written, 'm:oMath')
  return text && math ? { text, math } : undefined
}
