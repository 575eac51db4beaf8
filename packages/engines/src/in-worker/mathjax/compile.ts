import { messageOf, suggest } from '@crossdeck/ir'
import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { SerializedMmlVisitor } from '@mathjax/src/js/core/MmlTree/SerializedMmlVisitor.js'
import { HTMLMathItem } from '@mathjax/src/js/handlers/html/HTMLMathItem.js'
import { AsciiMath } from '@mathjax/src/js/input/asciimath.js'
import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js'
import type TexParser from '@mathjax/src/js/input/tex/TexParser.js'
import { CommandMap } from '@mathjax/src/js/input/tex/TokenMap.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import type { Compiled, FormulaSource, Numbering } from '../../jobs/formula.js'
import { createDocument } from './document.js'
import { markRows } from './rows.js'
import { OTHER_PACKAGES, USUAL_PACKAGES } from './tex-packages.js'
import { readTextLeniently, readTextStrictly } from './text.js'
import { unicode } from './unicode.js'

/** In a page, `\require` loads a package there and then. Here it starts the deck again, with that package. */
class MissingPackage extends Error {}

function requirePackage(parser: TexParser, command: unknown): void {
  const name = parser
    .GetArgument(String(command))
    .toLowerCase()
    .replace(/^ams(?:math|symbols)$/, 'ams')
  if (name === 'textmacros') readTextStrictly(parser)
  if (parser.options.packages.includes(name)) return
  if (OTHER_PACKAGES.includes(name)) throw new MissingPackage(name)
  throw new Error(`there is no package "${name}"; ${suggest(name, [...USUAL_PACKAGES, ...OTHER_PACKAGES])}`)
}
new CommandMap('crossdeck', { require: requirePackage, unicode })
Configuration.create('crossdeck', { handler: { macro: ['crossdeck'] }, priority: 1 })

/** What only MathJax's own tools read. With it, equal formulas would differ by how they were written. */
function toMathml(root: MmlNode): string {
  root.walkTree((node) => {
    for (const name of ['data-latex', 'data-latex-item']) node.attributes?.unset(name)
  })
  return new SerializedMmlVisitor().visitTree(root).replace(/\n */g, '')
}

/** Turns a deck's formulas into MathML. Each call has a TeX of its own, so no macro outlives its deck. */
export function compileAll(sources: FormulaSource[], numbering: Numbering, packages = USUAL_PACKAGES): Compiled[] {
  const tex = new TeX({
    packages: [...new Set([...packages, 'textmacros', 'crossdeck'])],
    tags: numbering,
    maxBuffer: 100_000,
    formatError(_tex: unknown, { message }: { message: string }) {
      throw new Error(message)
    },
  })
  readTextLeniently(tex)
  const asciimath = new AsciiMath({})
  const document = createDocument(tex, asciimath)
  // MathJax has no public way to take an equation's number back.
  const tags = tex.parseOptions.tags as unknown as { allCounter: number }
  let missing: string | undefined

  const compile = (item: HTMLMathItem<unknown, unknown, unknown>, { isCounted, hasSteps }: FormulaSource): Compiled => {
    const counted = tags.allCounter
    try {
      const root = item.inputJax.compile(item, document) as MmlNode
      if (hasSteps) markRows(root)
      return { mathml: toMathml(root), warnings: [] }
    } catch (error) {
      if (error instanceof MissingPackage) missing ??= error.message
      return { problem: messageOf(error) }
    } finally {
      if (!isCounted) tags.allCounter = counted
    }
  }

  const jobs = sources.map((source) => {
    const isTex = source.notation === 'latex'
    const item = new HTMLMathItem(
      isTex ? source.formula : asRows(source.formula),
      isTex ? tex : asciimath,
      source.isBlock,
    )
    item.setMetrics(16, 8, 1280, 1)
    return { source, item, first: compile(item, source) }
  })
  if (missing) return compileAll(sources, numbering, [...packages, missing])
  // A formula that refers to a later label is compiled again, now that all labels are known.
  return jobs.map(({ source, item, first }) => {
    if (!item.inputData.recompile) return first
    const again = compile(item, source)
    const isDangling = 'mathml' in again && again.mathml.includes('???')
    return isDangling
      ? {
          ...again,
          warnings: [
            'this formula shows "???", as it refers to a label that no numbered equation has; is :eqnums: set?',
          ],
        }
      : again
  })
}

/** As in Asciidoctor, a blank line or a final backslash starts a new row. AsciiMath spells rows as a matrix. */
function asRows(formula: string): string {
  const rows = formula.trim().split(/\n{2,}| \\\n/)
  return rows.length > 1 ? `{:${rows.map((row) => `({:${row}:})`).join(',')}:}` : formula
}
