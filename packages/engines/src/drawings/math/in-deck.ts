import {
  type Deck,
  type Definitions,
  type InlineMath,
  type MathBlock,
  type Node,
  type Position,
  positionOf,
  type RenderContext,
  slidesOf,
  suggest,
  visit,
} from '@crossdeck/ir'
import type { FormulaSource, Numbering } from '../../jobs/formula.js'
import { type EngineContext, workbenchOf } from '../../workbench/workbench.js'
import { compileFormulas } from './formulas.js'

export type MathNode = MathBlock | InlineMath

/** A formula where it stands. */
export interface Placed {
  node: MathNode
  source: FormulaSource
  position: Position | undefined
}

const NUMBERINGS = ['ams', 'all', 'none'] as const

/** The header attributes that the engines read. */
export const ENGINE_ATTRIBUTES: Definitions = {
  eqnums: {
    about: 'Numbers the equations of environments such as `align`, or with `all` every block.',
    values: NUMBERINGS,
  },
}

export const sourceOf = (node: MathNode, isCounted: boolean): FormulaSource => ({
  notation: node.notation,
  formula: node.formula,
  isBlock: node.type === 'math',
  isCounted,
  ...(node.type === 'math' && node.partSteps && { hasSteps: true }),
})

/** The formula that a node is, if it is one. It counts if the audience sees it. */
export function placed(node: Node, ancestors: readonly Node[]): Placed | undefined {
  if (node.type !== 'math' && node.type !== 'inlineMath') return undefined
  const at = ancestors.findIndex(({ type }) => type === 'slide')
  const slide = ancestors[at]
  const outermost = ancestors[at + 1] ?? node
  const isSeen =
    slide?.type !== 'slide' || (slide.visibility !== 'hidden' && !slide.notes.some((note) => note === outermost))
  return { node, source: sourceOf(node, isSeen), position: positionOf(node, ancestors) }
}

export function numberingOf(deck: Deck, warn: RenderContext['warn']): Numbering {
  const written = (deck.attributes.eqnums ?? 'none').toLowerCase() || 'ams'
  const numbering = NUMBERINGS.find((each) => each === written)
  const message = `"${written}" is not a value of :eqnums:; ${suggest(written, NUMBERINGS)}`
  if (!numbering) warn('invalid-value', message, deck.attributePositions?.eqnums)
  return numbering ?? 'ams'
}

function hasMath(nodes: Node[]): boolean {
  let isFound = false
  visit(nodes, ({ type }) => {
    isFound ||= type === 'math' || type === 'inlineMath'
  })
  return isFound
}

/**
 * Warns of each shown formula that would come out otherwise beside those of the notes and hidden slides. Only TeX can
 * tell what a formula needs, so both are compiled, and nothing of that reaches the output.
 */
export async function warnOfBorrowedMath(
  whole: Deck,
  context: EngineContext & Pick<RenderContext, 'warn'>,
): Promise<void> {
  const withheld = slidesOf(whole, { hidden: true }).flatMap((slide): Node[] =>
    slide.visibility === 'hidden' ? [slide] : slide.notes,
  )
  if (!hasMath(withheld)) return
  const all: Placed[] = []
  visit(whole, (node, ancestors) => {
    const formula = placed(node, ancestors)
    if (formula) all.push(formula)
  })
  const shown = all.filter(({ source }) => source.isCounted)
  if (shown.length === 0) return

  const numbering = numberingOf(whole, context.warn)
  const compile = (formulas: Placed[]) =>
    compileFormulas(
      formulas.map(({ source }) => source),
      numbering,
      workbenchOf(context),
    )
  const alone = await compile(shown)
  const together = (await compile(all)).filter((_compiled, index) => all[index]?.source.isCounted)
  for (const [index, { position }] of shown.entries()) {
    const meant = together[index]
    if (!meant || 'problem' in meant || JSON.stringify(meant) === JSON.stringify(alone[index])) continue
    const message =
      'this formula needs a macro, package or label from a speaker note or a hidden slide, which the audience does not get; move that to a shown slide, where a formula of definitions alone shows nothing'
    context.warn('withheld', message, position)
  }
}
