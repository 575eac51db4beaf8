import { type Deck, map, visit } from '@crossdeck/ir'
import { elementsOf, parseXml, textIn } from '../../svg/tree.js'
import { type EngineContext, workbenchOf } from '../../workbench/workbench.js'
import { compileFormulas } from './formulas.js'
import { numberingOf, type Placed, placed } from './in-deck.js'

/** Gives each link that waits for it the number of its formula, as `\eqref` shows that. Other formulas have none to give. */
export async function numberFormulaLinks(deck: Deck, context: EngineContext): Promise<Deck> {
  const shown: Placed[] = []
  let isAsked = false
  visit(deck, (node, ancestors) => {
    const formula = placed(node, ancestors)
    if (formula?.source.isCounted) shown.push(formula)
    isAsked ||= node.type === 'xref' && node.takesNumber === true
  })
  if (!isAsked) return deck

  // What is wrong is reported when the formulas are drawn.
  const numbering = numberingOf(deck, () => undefined)
  const sources = shown.map(({ source }) => source)
  const compiled = await compileFormulas(sources, numbering, workbenchOf(context))
  const formulas = new Map(shown.map(({ node }, index) => [node.id, compiled[index]]))
  return map(deck, (node) => {
    if (node.type !== 'xref' || !node.takesNumber) return undefined
    const { takesNumber: _takesNumber, ...link } = node
    const formula = formulas.get(node.target)
    const value = formula && 'mathml' in formula ? numberIn(formula.mathml) : ''
    return value ? { ...link, inlines: [{ type: 'text', value }] } : link
  })
}

/** Such as `(3)`, or `(3)–(5)` for several rows. In MathML, a row's number is its first cell. */
function numberIn(mathml: string): string {
  const root = parseXml(mathml, 'math')
  const rows = root ? [...elementsOf(root)].filter(({ name }) => name === 'mlabeledtr') : []
  const numbers = rows.map(({ children }) => textIn(children[0] ?? ''))
  return numbers.filter((_number, index) => index === 0 || index === numbers.length - 1).join('–')
}
