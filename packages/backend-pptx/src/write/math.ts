// MathML as Office Math.
import { replaceElements } from '@crossdeck/engines/internal/svg'
import { isSet, type Xml, x } from '@crossdeck/office/internal'
import { readMath } from '../math/read.js'
import { penFor } from './math/pen.js'
import { writeRow } from './math/structures.js'

const NAMESPACE = { 'xmlns:m': 'http://schemas.openxmlformats.org/officeDocument/2006/math' }

/** `font` gives the run properties of DrawingML, which each run and each structure of a formula carries too. */
export function officeMath(mathml: string, font: () => Xml): Xml {
  const { row, isBlock } = readMath(mathml)
  const math = x('m:oMath', {}, penFor(font, writeRow).row(row))
  return x('a14:m', NAMESPACE, isBlock ? x('m:oMathPara', {}, math) : math)
}

/** An `m:oMath` without fonts and colours. */
export function bareMath(mathml: string): Xml {
  const math = x('m:oMath', {}, penFor(() => x('a:rPr'), writeRow).row(readMath(mathml).row))
  replaceElements(math, ({ name, attributes }) =>
    name === 'm:ctrlPr' || (name === 'a:rPr' && !isSet(attributes.b) && !isSet(attributes.i)) ? [] : undefined,
  )
  return math
}
