import type { AbstractBlock, Document } from '@asciidoctor/core'
import { THEOREM_KINDS, type Theorem } from '@crossdeck/ir/internal'
import { attribute, flag } from '../attributes.js'
import type { State } from '../state.js'
import { entriesAbove } from '../unpublished/attribute-entries.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { childrenOf } from '../unpublished/tree.js'

/** Any other block can hold content. */
const NOT_WRAPPED = ['document', 'page_break', 'list_item', 'table_cell']

export const theoremKindOf = (style: string | undefined): Theorem['kind'] | undefined =>
  THEOREM_KINDS.find((kind) => kind === style?.toLowerCase())

function kindOf(node: AbstractBlock): Theorem['kind'] | undefined {
  if (NOT_WRAPPED.includes(node.context)) return undefined
  // A later line, such as `[source]`, makes Asciidoctor forget that the block is a solution.
  if (attributeLinesOn(node).some(({ marks }) => marks.some(({ kind }) => kind === 'solution'))) return 'solution'
  // The author's extension has taken such a block.
  if (node.hasAttribute('cloaked-context')) return undefined
  const kind = theoremKindOf(attribute(node, 'style'))
  return node.context === 'section' && kind !== 'solution' ? undefined : kind
}

/** Enters the theorems and their like in the state, and hides each solution above which `:solutions:` is not set. */
export function findTheorems(document: Document, state: State): void {
  let showsSolutions = flag(attribute(document, 'solutions'))

  function walk(node: AbstractBlock, isInSolution: boolean): void {
    for (const { name, value, negate } of entriesAbove(node))
      if (name === 'solutions' && !document.isAttributeLocked(name)) showsSolutions = !negate && flag(value ?? '')
    // A hidden slide does not hide the slides under it, so each of those is a solution too.
    const kind = isInSolution && node.context === 'section' ? 'solution' : kindOf(node)
    const isWithheld = kind === 'solution' && !showsSolutions
    if (kind) state.theorems.set(node, { kind })
    if (isWithheld) node.setAttribute('visibility', 'hidden')
    for (const child of childrenOf(node)) walk(child, isWithheld)
  }

  for (const block of document.blocks) walk(block, false)
}

/** Only then is the role `solution` taken for a slip. In other decks it is a class like any other. */
export const hasExercises = ({ theorems }: State): boolean =>
  [...theorems.values()].some(({ kind }) => kind === 'exercise' || kind === 'solution')
