// A simple formula is written as ordinary runs, and one with steps as a pile of pictures. The first of them remembers
// the formula, in an extension that other programs ignore.
import { parseXml, writeXml } from '@crossdeck/engines/internal/svg'
import { at, childrenOf, type Xml, x } from './xml.js'

const NAMESPACE = 'urn:crossdeck:formula'

export interface SpeltFormula {
  /** That of all its runs, or its picture's description. If that is another now, someone has edited it. */
  text: string
  /** An `m:oMath`. */
  math: Xml
}

/**
 * The last child of a run's properties, or with the prefix `p` that of a picture's `p:nvPr`. The formula is an
 * attribute, so that no program takes it for text.
 */
export function spellingXml({ text, math }: SpeltFormula, prefix: 'a' | 'p' = 'a'): Xml {
  const formula = x('cd:formula', { 'xmlns:cd': NAMESPACE, text, math: writeXml(math) })
  return x(`${prefix}:extLst`, {}, x(`${prefix}:ext`, { uri: NAMESPACE }, formula))
}

/** The formula that starts with the run or the picture that has these properties. */
export function spellingIn(properties: Xml | undefined): SpeltFormula | undefined {
  const extension = childrenOf(at(properties, 'a:extLst') ?? at(properties, 'p:extLst')).find(
    ({ attributes }) => attributes.uri === NAMESPACE,
  )
  const { text, math: written } = childrenOf(extension)[0]?.attributes ?? {}
  const math = written && parseXml(written, 'm:oMath')
  return text && math ? { text, math } : undefined
}
