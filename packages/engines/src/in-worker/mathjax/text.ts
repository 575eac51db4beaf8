// By itself MathJax reads `\text{…}` letter by letter, and shows each backslash. Its package `textmacros` reads it as
// TeX does, and refuses the `_` and `&` that authors have always been able to write there. Each text gets the one that suits it.
import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { ParseUtil } from '@mathjax/src/js/input/tex/ParseUtil.js'
import type TexParser from '@mathjax/src/js/input/tex/TexParser.js'
import type { TeX } from '@mathjax/src/js/input/tex.js'

type ReadText = (parser: TexParser, text: string, level?: number | string, font?: string) => MmlNode[]

/** TeX would take the rest of the text for a comment. */
const BARE_PERCENT = /(?<!\\)%/g

export function readTextLeniently({ parseOptions }: TeX<unknown, unknown, unknown>): void {
  const { options } = parseOptions
  const asTex: ReadText = options.internalMath
  const asLetters: ReadText = (parser, text, ...rest) => {
    options.internalMath = undefined
    try {
      return ParseUtil.internalMath(parser, text.replace(/\\(?=[%_&#])/g, ''), ...rest)
    } finally {
      options.internalMath = read
    }
  }
  const read: ReadText = (parser, text, level, font) => {
    if (!text.includes('\\')) return asLetters(parser, text, level, font)
    const depth = parseOptions.parsers.length
    try {
      return asTex(
        parser,
        text.replace(BARE_PERCENT, '\\%'),
        level,
        font ?? (parser.stack.env.font as string | undefined),
      )
    } catch {
      // If the fault is in a formula within the text, it is thrown again.
      while (parseOptions.parsers.length > depth) parseOptions.popParser()
      return asLetters(parser, text, level, font)
    }
  }
  options.internalMath = read
  options.strictInternalMath = asTex
}

/** For an author who asks for the package. */
export function readTextStrictly({ configuration: { options } }: TexParser): void {
  options.internalMath = options.strictInternalMath
}
