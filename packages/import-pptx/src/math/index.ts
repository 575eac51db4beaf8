import { childrenOf, type Xml } from '@crossdeck/office/internal'
import { joined } from './pieces.js'
import { linesIn } from './structures.js'
import { equations } from './tables.js'

const NUMBER = / \\qquad (?:\((\d[\w.]*)\)|\\text\{\(([\w.*-]+)\)\})$/

/**
 * An `m:oMath` or `m:oMathPara` as LaTeX. Only the latter may take several lines of source, one for each row. It is
 * empty if the formula shows nothing.
 */
export function latexOf(math: Xml): string {
  if (math.name !== 'm:oMathPara') return joined(equations(linesIn(math))).replaceAll('\n', ' ')
  return joined(equations(childrenOf(math, 'm:oMath').flatMap(linesIn))).replace(NUMBER, ' \\tag{$1$2}')
}
