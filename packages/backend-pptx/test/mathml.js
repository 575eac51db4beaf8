import { compileAll } from '../../engines/src/in-worker/mathjax/compile.ts'

/** The MathML of a formula in TeX, or in AsciiMath if it starts with `@`. */
export function mathmlOf(source, isBlock = false) {
  const notation = source.startsWith('@') ? 'asciimath' : 'latex'
  const [compiled] = compileAll([{ notation, formula: source.replace(/^@/, ''), isBlock, isCounted: true }], 'none')
  if (compiled.problem) throw new Error(compiled.problem)
  return compiled.mathml
}
